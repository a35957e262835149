package sheaf.site.settings;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IllformedLocaleException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.data.Ini;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.files.Layout;
import sheaf.files.SourceFile;
import sheaf.markup.source.MarkupOptions;
import sheaf.scan.Mounts;
import sheaf.site.Urls;

/** Reads {@code site.ini}. A value that is wrong is reported and replaced by its default, so that the build can go on to find other faults. */
public final class SettingsReader {
    private static final String FREE = "settings";

    private final Ini ini;
    private final Collection<Diagnostic> problems;

    private SettingsReader(Ini ini, Collection<Diagnostic> problems) {
        this.ini = ini;
        this.problems = problems;
    }

    /** The file is null for a site that has none. */
    public static Settings read(@Nullable SourceFile file, Collection<Diagnostic> problems) {
        String text = "";
        try {
            text = file == null ? "" : file.text();
        } catch (SiteException e) {
            problems.add(e.diagnostic());
        }
        return new SettingsReader(Ini.read(Layout.SETTINGS, text), problems).settings();
    }

    /** One line of the file, for a command that needs it before any build. Empty if it has no value. */
    public static Optional<Ini.Entry> entry(@Nullable SourceFile file, Setting setting) {
        Ini ini = Ini.read(Layout.SETTINGS, file == null ? "" : file.text());
        return Optional.ofNullable(ini.find(setting.section(), setting.key()))
                .filter(entry -> !entry.value().isEmpty());
    }

    private Settings settings() {
        problems.addAll(ini.faults());
        ini.sections().forEach(this::checkKeys);
        warnOfMisplacedSettings();
        Map<String, String> free = new LinkedHashMap<>();
        ini.entries(FREE).forEach(entry -> free.put(entry.key(), entry.value()));
        Map<String, Position> themes = new LinkedHashMap<>();
        names(text(Setting.THEME)).forEach(name -> themes.put(name, position(Setting.THEME)));
        return new Settings(
                text(Setting.TITLE),
                text(Setting.DESCRIPTION),
                text(Setting.AUTHOR),
                value(Setting.BASE_URL, BaseUrl::parse, "a whole URL, such as https://example.org/notes/"),
                value(Setting.LANGUAGE, SettingsReader::language, "a language's code, such as en, de or pt-BR"),
                value(Setting.TIMEZONE, SettingsReader::zone, "a zone's name or offset, such as Europe/Oslo or +01:00"),
                themes,
                value(
                        Setting.PERMALINK,
                        SettingsReader::permalink,
                        "a path with {slug} in it, and perhaps {folder}, {year}, {month} or {day}"),
                value(Setting.PAGINATE, SettingsReader::count, "a whole number above zero"),
                names(text(Setting.TAXONOMIES).toLowerCase(Locale.ROOT)),
                value(Setting.ENABLED, SettingsReader::flag, "yes or no"),
                value(Setting.COMMENTS, SettingsReader::flag, "yes or no") ? Commenting.SHOWN : Commenting.OFF,
                markup(),
                free);
    }

    private MarkupOptions markup() {
        return new MarkupOptions(
                value(Setting.MATH, SettingsReader::formulas, "browser, build or off"),
                value(Setting.BREAKS, SettingsReader::flag, "yes or no"),
                value(Setting.TYPOGRAPHY, SettingsReader::flag, "yes or no"),
                Collections.emptySortedSet(),
                Collections.emptySortedSet());
    }

    private static Optional<MarkupOptions.Formulas> formulas(String text) {
        return Arrays.stream(MarkupOptions.Formulas.values())
                .filter(place -> place.name().equalsIgnoreCase(text))
                .findFirst();
    }

    private void checkKeys(Ini.Section section) {
        boolean anyKey = section.name().equals(FREE) || section.name().equals(Mounts.SECTION);
        for (Ini.Entry entry : anyKey ? List.<Ini.Entry>of() : section.entries()) {
            Map<String, Setting> known = new LinkedHashMap<>();
            for (Setting setting : Setting.values()) {
                known.put(setting.key(), setting);
            }
            Setting meant = known.get(entry.key());
            if (meant == null || !meant.section().equals(section.name())) {
                String hint = Spelling.nearest(entry.key(), known.keySet())
                        .map(key -> "Did you mean \"" + key + "\" under ["
                                + requireNonNull(known.get(key)).section() + "]?")
                        .orElse("A value of your own belongs under [settings].");
                String place =
                        section.name().isEmpty() ? "above the first [section]" : "under [" + section.name() + "]";
                problems.add(Diagnostic.warning(
                        entry.position(), "there is no setting \"" + entry.typedKey() + "\" " + place, hint));
            }
        }
    }

    /** A line added at the end of the file often lands among the free keys, where Sheaf does not act on it. */
    private void warnOfMisplacedSettings() {
        for (Setting setting : Setting.values()) {
            Ini.Entry entry = ini.find(FREE, setting.key());
            if (entry != null && ini.find(setting.section(), setting.key()) == null) {
                problems.add(Diagnostic.notice(
                        entry.position(),
                        "\"" + entry.typedKey() + "\" under [" + FREE + "] is only a value for templates",
                        "If you mean Sheaf's own setting, move it under [" + setting.section() + "]."));
            }
        }
    }

    private String text(Setting setting) {
        Ini.Entry entry = ini.find(setting.section(), setting.key());
        return entry == null ? setting.fallback() : entry.value();
    }

    private Position position(Setting setting) {
        Ini.Entry entry = ini.find(setting.section(), setting.key());
        return entry == null ? Position.of(Layout.SETTINGS) : entry.position();
    }

    private <T> T value(Setting setting, Function<String, Optional<T>> parser, String expected) {
        String text = text(setting);
        Optional<T> value = parser.apply(text);
        if (value.isEmpty() && !text.isEmpty()) {
            problems.add(Diagnostic.error(
                    position(setting), setting.key() + " cannot be \"" + text + "\"", "Give " + expected + "."));
        }
        return value.isPresent()
                ? value.get()
                : parser.apply(setting.fallback()).orElseThrow();
    }

    private static List<String> names(String text) {
        Set<String> names = new LinkedHashSet<>();
        for (String name : text.replace('\n', ',').split(",", -1)) {
            names.add(name.strip());
        }
        names.remove("");
        return List.copyOf(names);
    }

    private static Optional<Locale> language(String tag) {
        try {
            Locale locale =
                    new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
            return Optional.of(locale)
                    .filter(found -> found.getLanguage().length() == 2
                            || found.getLanguage().length() == 3);
        } catch (IllformedLocaleException e) {
            return Optional.empty();
        }
    }

    private static Optional<ZoneId> zone(String name) {
        if (name.equalsIgnoreCase("UTC")) {
            return Optional.of(ZoneOffset.UTC);
        }
        try {
            return Optional.of(ZoneId.of(name));
        } catch (DateTimeException e) {
            return ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findAny()
                    .map(ZoneId::of);
        }
    }

    private static Optional<String> permalink(String pattern) {
        String rest = pattern;
        for (String placeholder : Urls.PLACEHOLDERS) {
            rest = rest.replace(placeholder, "x");
        }
        boolean sound =
                pattern.contains("{slug}") && !rest.contains("{") && !rest.contains(":") && !rest.contains("..");
        return sound ? Optional.of(pattern) : Optional.empty();
    }

    private static Optional<Integer> count(String text) {
        try {
            return Optional.of(Integer.parseInt(text)).filter(number -> number > 0);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static Optional<Boolean> flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "true", "on", "1" -> Optional.of(true);
            case "no", "false", "off", "0" -> Optional.of(false);
            default -> Optional.empty();
        };
    }
}
