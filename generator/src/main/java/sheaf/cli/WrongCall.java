package sheaf.cli;

import static java.util.Objects.requireNonNullElse;

import picocli.CommandLine;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import sheaf.remote.Passwords;

/** Reports a wrong call as usual, with a hint at stray words, and without the password of a URL that it quotes. */
record WrongCall(IParameterExceptionHandler usual) implements IParameterExceptionHandler {
    @Override
    public int handleParseException(ParameterException wrong, String[] args) throws Exception {
        String message = requireNonNullElse(wrong.getMessage(), "");
        String shown = Passwords.hidden(message) + hint(wrong);
        return usual.handleParseException(
                shown.equals(message) ? wrong : new ParameterException(wrong.getCommandLine(), shown), args);
    }

    private static String hint(ParameterException wrong) {
        CommandLine line = wrong.getCommandLine();
        if (!(wrong instanceof UnmatchedArgumentException stray)
                || stray.isUnknownOption()
                || !line.getSubcommands().isEmpty()) {
            return "";
        }
        return line.getCommandSpec().positionalParameters().isEmpty()
                ? "\nTo name the site's folder, put --site before it."
                : "\nPut quotes around words that belong together.";
    }
}
