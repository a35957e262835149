package sheaf.highlight;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Marks a terminal session: each prompt, and the command after it as shell code. Output stays plain. */
final class ConsoleLexer implements Lexer {
    /** Such as {@code $}, {@code (venv) me@host:~/src$} or {@code PS C:\>}, and a space. */
    private static final Pattern PROMPT = Pattern.compile(
            "(?:\\(\\S+\\) )?(?:[$#%>❯]|\\[?[\\w.-]++@[^$#%\\n]{1,80}+[$#%]|(?:PS )?[A-Z]:\\\\[^>\\n]*+>|PS>)(?= |$)");

    private final ShellLexer shell = new ShellLexer();

    @Override
    public void mark(String code, Spans spans) {
        Matcher prompt = PROMPT.matcher(code);
        for (int start = 0; start < code.length(); ) {
            int end = Lines.end(code, start);
            if (prompt.region(start, end).lookingAt()) {
                while (end < code.length() && code.charAt(end - 1) == '\\') {
                    end = Lines.end(code, end + 1);
                }
                spans.mark(start, prompt.end(), Style.PREPROCESSOR);
                shell.mark(code, prompt.end(), end, spans);
            }
            start = end + 1;
        }
    }
}
