package sheaf.data.gettext;

/** A language's rule for choosing among the plural forms of a message, or a part of that rule. */
@FunctionalInterface
interface PluralRule {
    /** The index of the form that suits the count. */
    long form(long n);
}
