// Highlighting, completion, hover help and labels, for any machine, from the description it gives of itself.
/**
 * @import * as Monaco from "monaco-editor"
 * @typedef {{ mnemonic: string, forms: string[], help: string, flags: string | null }} Keyword
 * @typedef {object} Syntax See EditorSyntax.cs.
 * @property {string} id
 * @property {Keyword[]} instructions
 * @property {Keyword[]} directives
 * @property {string[]} registers
 * @property {string[]} commentMarkers
 * @property {string} numberPattern
 * @property {string | null} stringPattern
 * @property {boolean} labelsIgnoreCase
 */
import { escapePattern, Labels, namePattern } from "./labels.js";

// In characters. They bound the work on a very long line.
const longestCompletedWord = 100;
const longestQuotedLine = 200;

// One letter before Tab is more often a label than the start of an instruction.
const shortestCompletedByTab = 2;

/** @type {Map<string, Suggest>} */
const completions = new Map();

/** @type {WeakMap<Monaco.editor.ITextModel, (word: string) => Promise<string | null | undefined>>} */
const valueSources = new WeakMap();

/** @typedef {(model: Monaco.editor.ITextModel, position: Monaco.Position) => Monaco.languages.CompletionItem[]} Suggest */

/**
 * Makes the pointer show the value of a label or register in a text.
 * @param {Monaco.editor.ITextModel} model
 * @param {(word: string) => Promise<string | null | undefined>} valueOf
 */
export function showValues(model, valueOf) {
  valueSources.set(model, valueOf);
}

/**
 * Whether the word before the cursor is the start of a suggestion, and not already a whole one.
 * @param {Monaco.editor.ITextModel} model
 * @param {Monaco.Position} position
 */
export function isUnfinished(model, position) {
  const typed = model.getWordUntilPosition(position).word.toUpperCase();
  const words = completions.get(model.getLanguageId())?.(model, position).map((item) => item.insertText.toUpperCase()) ?? [];
  return typed.length >= shortestCompletedByTab && !words.includes(typed) && words.some((word) => word.startsWith(typed));
}

/**
 * @param {typeof Monaco} monaco
 * @param {Syntax} syntax
 */
export function registerLanguage(monaco, syntax) {
  const { id } = syntax;
  const { languages } = monaco;
  if (languages.getLanguages().some((language) => language.id === id)) return;

  const labels = new Labels(syntax);
  languages.register({ id });
  languages.setMonarchTokensProvider(id, grammar(syntax));
  languages.setLanguageConfiguration(id, {
    comments: { lineComment: syntax.commentMarkers[0] },
    wordPattern: /\.?[\wÀ-ÿ]+/g,
    autoClosingPairs: [],
  });
  const suggest = suggestions(monaco, syntax, labels);
  completions.set(id, suggest);
  languages.registerCompletionItemProvider(id, {
    triggerCharacters: ["."],
    provideCompletionItems: (model, position) => ({ suggestions: suggest(model, position) }),
  });
  languages.registerHoverProvider(id, hover(syntax, labels));
  languages.registerHoverProvider(id, valueHover(syntax, labels));
  languages.registerDefinitionProvider(id, {
    provideDefinition(model, position) {
      const label = labels.find(model, model.getWordAtPosition(position)?.word ?? "");
      return label && { uri: model.uri, range: label.range };
    },
  });
  languages.registerDocumentSymbolProvider(id, {
    provideDocumentSymbols: (model) => labels.in(model).map(({ name, range }) => (
      { name, range, selectionRange: range, detail: "", kind: languages.SymbolKind.Constant, tags: [] })),
  });
}

/**
 * @param {Syntax} syntax
 * @returns {Monaco.languages.IMonarchLanguage}
 */
function grammar({ instructions, directives, registers, commentMarkers, numberPattern, stringPattern }) {
  const cases = { "@instructions": "mnemonic", "@directives": "directive", "@registers": "register", "@default": "" };
  return {
    ignoreCase: true,
    instructions: instructions.map(({ mnemonic }) => mnemonic),
    directives: directives.map(({ mnemonic }) => mnemonic),
    registers,
    tokenizer: {
      root: [
        [`(?:${commentMarkers.map(escapePattern).join("|")}).*`, "comment"],
        [`(?:${stringPattern ?? "(?!)"})`, "string"],
        [`${namePattern}(?=\\s*:)`, "label"],
        [`\\.?${namePattern}`, { cases }],
        [`(?:${numberPattern})`, "number"],
      ],
    },
  };
}

/**
 * What precedes a column on its line, without labels or strings; null inside a comment or a string.
 * @param {Syntax} syntax
 * @param {string} line
 * @param {number} column
 */
function statementBefore({ commentMarkers, stringPattern }, line, column) {
  const code = line.slice(0, column - 1).replace(new RegExp(stringPattern ?? "(?!)", "gi"), "0");
  return [...commentMarkers, '"'].some((marker) => code.includes(marker)) ? null : code.replace(/^.*:/, "").trim();
}

/**
 * @param {typeof Monaco} monaco
 * @param {Syntax} syntax
 * @param {Labels} labels
 * @returns {Suggest}
 */
function suggestions(monaco, syntax, labels) {
  const { Keyword, Variable, Constant } = monaco.languages.CompletionItemKind;
  return (model, position) => {
    const line = model.getLineContent(position.lineNumber);
    const typed = /\.?[\wÀ-ÿ]*$/.exec(line.slice(Math.max(position.column - longestCompletedWord, 0), position.column - 1))?.[0] ?? "";
    const range = monaco.Range.fromPositions(position.delta(0, -typed.length), position);
    const before = statementBefore(syntax, line, range.startColumn);
    if (before === null || /^\d/.test(typed)) return [];

    const inTypedCase = (/** @type {string} */ word) => (/^\.?[a-z]/.test(typed) ? word.toLowerCase() : word);
    const keyword = (/** @type {Keyword} */ known) => ({
      label: { label: known.mnemonic, description: known.forms[0] },
      insertText: inTypedCase(known.mnemonic),
      documentation: explain(known),
      kind: Keyword,
      range,
    });
    const isOperand = syntax.instructions.some(({ mnemonic }) => mnemonic === before.split(/\s/)[0].toUpperCase());
    return before === "" ? [...syntax.instructions, ...syntax.directives].map(keyword) : [
      ...syntax.registers.map((name) => ({ label: name, insertText: inTypedCase(name), kind: Variable, range })),
      ...labels.in(model).map(({ name }) => ({ label: name, insertText: name, kind: Constant, range })),
      ...syntax.directives.map(keyword).map((item) => ({ ...item, sortText: isOperand ? `~${item.insertText}` : undefined })),
    ];
  };
}

/**
 * The value comes from the server. It has its own provider, so that the rest of the help does not wait for it.
 * @param {Syntax} syntax
 * @param {Labels} labels
 * @returns {Monaco.languages.HoverProvider}
 */
function valueHover(syntax, labels) {
  return {
    async provideHover(model, position) {
      const word = model.getWordAtPosition(position);
      if (!word || word.word.length > longestCompletedWord) return null;

      const isCode = statementBefore(syntax, model.getLineContent(position.lineNumber), word.startColumn) !== null;
      const isRegister = syntax.registers.some((name) => name.toUpperCase() === word.word.toUpperCase());
      const value = isCode && (isRegister || labels.find(model, word.word)) ? await valueSources.get(model)?.(word.word) : null;
      return value ? { contents: [{ value: `**${plain(value)}**` }] } : null;
    },
  };
}

/**
 * @param {Syntax} syntax
 * @param {Labels} labels
 * @returns {Monaco.languages.HoverProvider}
 */
function hover(syntax, labels) {
  return {
    provideHover(model, position) {
      const word = model.getWordAtPosition(position);
      const before = word && statementBefore(syntax, model.getLineContent(position.lineNumber), word.startColumn);
      if (!word || before === null) return null;

      const known = [...syntax.instructions, ...syntax.directives].find(({ mnemonic }) => mnemonic === word.word.toUpperCase());
      const line = labels.find(model, word.word)?.range.startLineNumber;
      if (known && !(line && before)) return { contents: [explain(known)] };
      if (!line || line === position.lineNumber) return null;
      return { contents: [{ value: plain(`${line}: ${model.getLineContent(line).trim().slice(0, longestQuotedLine)}`) }] };
    },
  };
}

/** @param {Keyword} keyword */
function explain({ forms, help, flags }) {
  return { value: ["```", ...forms, "```", plain(help), "", plain(flags ?? "")].join("\n") };
}

/**
 * Keeps text from being read as Markdown.
 * @param {string} text
 */
function plain(text) {
  return text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
}
