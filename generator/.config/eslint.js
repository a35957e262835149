import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "**/public/", "**/.sheaf/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { files: ["bench/**", "generator/src/test/**"], languageOptions: { globals: globals.node } },
];
