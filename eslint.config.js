import js from "@eslint/js";

export default [
  { ignores: ["**/bin/", "**/obj/", "**/wwwroot/lib/"] },
  js.configs.recommended,
  {
    rules: {
      // tsc knows which names a browser defines, and reports the others.
      "no-undef": "off",
      eqeqeq: ["error", "smart"],
      "no-var": "error",
      "prefer-const": "error",
      "no-eval": "error",
      "no-new-func": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "What people type must stay text: use textContent.",
        })),
      ],
    },
  },
];
