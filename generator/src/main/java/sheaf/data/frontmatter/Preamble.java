package sheaf.data.frontmatter;

import sheaf.data.format.DataNode;

/**
 * The variables that a page opens with, in whichever syntax they were typed.
 *
 * @param bodyOffset the index of the first character after them, which starts a line or ends the text
 */
record Preamble(DataNode.Mapping variables, int bodyOffset) {}
