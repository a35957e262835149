package sheaf.template;

/** The tag {@code verbatim}. */
record Verbatim(String text) implements Node {
    @Override
    public void render(Rendering rendering) {
        rendering.out.append(text);
    }
}
