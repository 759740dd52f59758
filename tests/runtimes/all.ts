// `deno task test:runtimes`: the packages as users get them, on every runtime. These tests need npm,
// git and Chromium, so their files have names that `deno test` does not pick up by itself.

import "./npm_suite.ts";
import "./install_suite.ts";
import "./jsr_suite.ts";
import "./bundle_suite.ts";
import "./edge_suite.ts";
import "./browser_suite.ts";
