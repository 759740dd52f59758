// This file is JavaScript so that it has one name everywhere. JSR's npm tarballs rename TypeScript
// files and mend the imports of them, but not a `new URL`.

import "../worker.ts";
