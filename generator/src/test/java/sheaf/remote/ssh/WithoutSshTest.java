package sheaf.remote.ssh;

class WithoutSshTest extends ConnectionContract {
    @Override
    String ssh() {
        return scratch.resolve("not-installed").toString();
    }
}
