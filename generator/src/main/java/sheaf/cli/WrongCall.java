package sheaf.cli;

import static java.util.Objects.requireNonNullElse;

import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import sheaf.files.Passwords;

/** Reports a wrong call as usual, but without the password of a URL that it quotes. */
record DiscreetUsage(IParameterExceptionHandler usual) implements IParameterExceptionHandler {
    @Override
    public int handleParseException(ParameterException wrong, String[] args) throws Exception {
        String message = requireNonNullElse(wrong.getMessage(), "");
        String hidden = Passwords.hidden(message);
        return usual.handleParseException(
                hidden.equals(message) ? wrong : new ParameterException(wrong.getCommandLine(), hidden), args);
    }
}
