package sheaf.logic;

/** One step of logic, ready to run. It never changes, so threads share it. */
@FunctionalInterface
public interface Statement {
    /** A {@link ValueException} from here is reported at the statement's element. */
    Flow run(Frame frame);
}
