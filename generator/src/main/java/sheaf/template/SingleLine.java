package sheaf.template;

/** The tag {@code singleline}. */
record SingleLine(Body body) implements Node {
    @Override
    public void render(Rendering rendering) {
        String text = rendering.capture(body);
        rendering.out.append(text.replace("\n", "").replace("\r", ""));
    }
}
