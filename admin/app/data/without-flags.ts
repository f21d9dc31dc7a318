/** A flag outside quotation marks, since a file's own text is quoted. */
function hasFlag(text: string): boolean {
  return /(?:^|\s)--[a-z]/.test(text.replace(/"[^"]*"/g, ""));
}

/** Leaves out a message's advice for the command line, where the page has a field instead. */
export function withoutFlags(message: string): string {
  const sentences = message.split(/(?<=\.) (?=[A-Z-])/).flatMap((sentence) => {
    if (!hasFlag(sentence)) {
      return sentence;
    }
    const [firstClause = ""] = sentence.split(/, or |; |: (?=give)/);
    return hasFlag(firstClause) ? [] : `${firstClause}.`;
  });
  return sentences.join(" ") || message;
}
