package sheaf.forms;

import sheaf.expression.Values;

/** A form as a request has filled it in, for a part of Sheaf that receives one without a view. */
public final class SentForm {
    /** What a visitor is told whose request fails the token check. */
    public static final String NO_TOKEN =
            "The form was not sent from this site's own page, or that page is too old. Go back, load it again and resend.";

    private final Form form;
    private final boolean valid;

    SentForm(Form form) {
        this.form = form;
        valid = form.isBound() && form.validation().run();
    }

    /** Whether the request sent this form, and kept its rules. */
    public boolean isValid() {
        return valid;
    }

    /** A field's data as text; empty unless the form is valid and has that field. */
    public String text(String field) {
        return Values.text(form.validation().data().getOrDefault(field, ""));
    }

    /** Gives the form an error, which the page shows above what was typed. */
    public void refuse(String reason) {
        form.validation().setError(reason);
    }
}
