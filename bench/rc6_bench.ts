import { compare, encryption, onJs } from "./support.ts";

const rc6 = encryption("RC6/CTR/NoPadding", 32, 16);
compare("RC6/CTR", rc6, { "Merlon on js": onJs(rc6) });
