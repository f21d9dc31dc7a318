/** A tree of letters. Most nodes have one child, so they keep a text of letters and not a map. */
export interface LetterNode<Value> {
  values: Value[];
  /** The letter of each child. */
  letters: string;
  children: LetterNode<Value>[];
}

export function emptyNode<Value>(): LetterNode<Value> {
  return { values: [], letters: "", children: [] };
}

export function childOf<Value>(
  node: LetterNode<Value>,
  letter: string,
): LetterNode<Value> | undefined {
  const index = letter ? node.letters.indexOf(letter) : -1;
  return index < 0 ? undefined : node.children[index];
}

/** The node that these letters lead to. Missing nodes are added. */
export function addPath<Value>(root: LetterNode<Value>, letters: string): LetterNode<Value> {
  let node = root;
  for (let index = 0; index < letters.length; index++) {
    const letter = letters.charAt(index);
    let child = childOf(node, letter);
    if (!child) {
      child = emptyNode();
      node.letters += letter;
      // Unlike `push`, this leaves no spare room in the array.
      node.children = [...node.children, child];
    }
    node = child;
  }
  return node;
}
