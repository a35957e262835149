package sheaf.remote.ssh;

/**
 * Who connects to which server.
 *
 * @param user empty if the URL has none, as the password is
 * @param port 0 if the URL has none
 */
public record Login(String user, String password, String host, int port) {
    static final int USUAL_PORT = 22;

    public boolean isSameServer(Login other) {
        return host.equalsIgnoreCase(other.host) && portOrUsual() == other.portOrUsual();
    }

    /** Leaves the password out. */
    @Override
    public String toString() {
        return (user.isEmpty() ? "" : user + "@") + host + (port == 0 ? "" : ":" + port);
    }

    private int portOrUsual() {
        return port == 0 ? USUAL_PORT : port;
    }
}
