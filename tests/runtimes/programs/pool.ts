import { exercisePool } from "./exercise.ts";

console.log(JSON.stringify(await exercisePool()));
