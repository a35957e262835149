package sheaf.fuzz;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fuzzes parsers one after another, each in a JVM of its own, and fails if Jazzer finds a fault in any. */
public final class Fuzz {
    private static final int SECONDS_FOR_ONE_INPUT = 25;
    private static final int LONGEST_INPUT = 2048;
    private static final int FINDINGS_PER_RUN = 20;

    /** Jazzer's detectors for what no parser of ours does. They make it take several times as long to start. */
    private static final String UNUSED_DETECTORS = Stream.of(
                    "BigDecimal",
                    "ClojureLangHooks",
                    "Deserialization",
                    "ExpressionLanguageInjection",
                    "FilePathTraversal",
                    "LdapInjection",
                    "NamingContextLookup",
                    "OsCommandInjection",
                    "ReflectiveCall",
                    "RegexInjection",
                    "RegexRoadblocks",
                    "ScriptEngineInjection",
                    "ServerSideRequestForgery",
                    "SqlInjection",
                    "TemplateInjection",
                    "UnsafeSanitizer",
                    "XPathInjection",
                    "XmlParserSsrfGuidance")
            .map(name -> "com.code_intelligence.jazzer.sanitizers." + name)
            .collect(Collectors.joining(File.pathSeparator));

    private Fuzz() {}

    /** Takes the folder for corpora and findings, the seconds for each parser, and the parsers if not all are meant. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<Parser> parsers = args.length == 2
                ? List.of(Parser.values())
                : Stream.of(args).skip(2).map(Parser::named).toList();
        boolean sound = true;
        for (Parser parser : parsers) {
            sound &= fuzz(parser, Path.of(args[0], parser.word()), Integer.parseInt(args[1]));
        }
        System.exit(sound ? 0 : 1);
    }

    private static boolean fuzz(Parser parser, Path folder, int seconds) throws IOException, InterruptedException {
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        Path findings = Files.createDirectories(folder.resolve("findings"));
        List<String> seeds = parser.target.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(corpus.resolve("seed-" + i), seeds.get(i));
        }
        var jazzer = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.awt.headless=true",
                "-D" + JazzerEntry.PARSER_PROPERTY + "=" + parser.word(),
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + JazzerEntry.class.getName(),
                "--instrumentation_includes=sheaf.**",
                "--custom_hook_includes=sheaf.**",
                "--disabled_hooks=" + UNUSED_DETECTORS,
                "--keep_going=" + FINDINGS_PER_RUN,
                "--reproducer_path=" + findings,
                "-artifact_prefix=" + findings + "/",
                "-max_total_time=" + seconds,
                "-max_len=" + LONGEST_INPUT,
                "-timeout=" + SECONDS_FOR_ONE_INPUT,
                "-print_final_stats=1",
                corpus.toString());
        int status = jazzer.inheritIO().start().waitFor();
        // Told to keep going, Jazzer ends with 0 in spite of its findings.
        try (Stream<Path> found = Files.list(findings)) {
            return status == 0 && found.findAny().isEmpty();
        }
    }
}
