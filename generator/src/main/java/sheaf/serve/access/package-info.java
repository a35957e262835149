/** Decides who sent a request: the author's token, tokens against forged requests, and the sender's address. */
@NullMarked
package sheaf.serve.access;

import org.jspecify.annotations.NullMarked;
