package sheaf.site.settings;

/** What a build does about comments. */
public enum Commenting {
    OFF,
    /** The approved ones are shown. */
    SHOWN,
    /** A server takes new ones too, so pages have a form. */
    TAKEN
}
