/**
 * The `merlon` command. Importing this module runs it.
 *
 * @module
 */

import process from "node:process";
import { run } from "./program.ts";

process.exitCode = await run(process.argv.slice(2));
