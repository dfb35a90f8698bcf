package imes.io.file;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of text that is not Unicode. It is a guess, which the user must be told of. */
public final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 22;
    private static final int MOST_WORDS = 2_000;
    private static final Pattern WORD = Pattern.compile("[A-Za-z\\x80-\\xff]*+(?<=[A-Za-z\\x80-\\xff])");
    private static final String WESTERN = "windows-1252";

    /** The log-likelihoods of a letter that the language lacks, and of the doubt that the system's own page is given. */
    private static final double FOREIGN_LETTER = Math.log(1e-4);

    private static final double OWN_PAGE = 3;

    /** Each Latin code page's languages, as their accented letters, the commonest first. */
    private static final Map<String, List<String>> ALPHABETS = Map.of(
            WESTERN,
            List.of(
                    "éèàêçôâîùûëïœü",
                    "üäöß",
                    "óíáéñúü",
                    "ãçáéíóêõúâôà",
                    "àèòùìé",
                    "åøæé",
                    "äöåé",
                    "ðáíóþæöéúý",
                    "éüöäáóøåíèñçàãúêæßôâëïîõòùì"),
            "windows-1250",
            List.of("łęąóżśćńź", "íáéřěžýčšůúňťďó", "áíéčýžšúľťôňäďó", "éáöóőíüúű", "ăşţîâ", "čšžćđ"),
            "windows-1254",
            List.of("ıüşçğöâî"),
            "windows-1257",
            List.of("ėšųžąįūčę", "āēīšūņļžķģč", "äõüöšž"));

    /** The code page that Windows uses for each language. */
    private static final Map<String, String> LANGUAGES = Map.of(
            "windows-1250",
            "pl cs sk hu ro hr sl sq",
            "windows-1251",
            "ru uk bg be mk",
            "windows-1253",
            "el",
            "windows-1254",
            "tr az",
            "windows-1255",
            "he iw",
            "windows-1256",
            "ar fa",
            "windows-1257",
            "lt lv et",
            "CP932",
            "ja",
            "CP949",
            "ko",
            "GB18030",
            "zh");

    private CodePages() {}

    /** A code page, and some of the file's words as they read in it. */
    public record Guess(Charset charset, String preview) {}

    /** The likeliest first; at least one. Pages in which the file reads alike are listed once. */
    public static List<Guess> likely(Path file, Locale system) throws IOException {
        byte[] sample = TextFile.head(file, SAMPLE_BYTES);
        List<String> words = WORD.matcher(new String(sample, StandardCharsets.ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .filter(word -> word.chars().anyMatch(c -> c >= 0x80))
                .distinct()
                .limit(MOST_WORDS)
                .toList();
        String own = ownPage(system);
        List<String> latin = ALPHABETS.keySet().stream()
                .sorted(Comparator.comparingDouble((String page) -> -likelihood(words, page)
                                - (page.equals(own) ? OWN_PAGE : page.equals(WESTERN) ? OWN_PAGE / 2 : 0))
                        .thenComparing(page -> page))
                .toList();
        List<String> others = Stream.of(
                        Stream.of(own).filter(page -> !ALPHABETS.containsKey(page)),
                        Stream.of("CP949").filter(page -> isEverydayKorean(sample)),
                        detected(sample).stream())
                .flatMap(part -> part)
                .toList();
        Map<String, Guess> guesses = new LinkedHashMap<>();
        for (String page : (isLatin(words) && !isEverydayKorean(sample)
                        ? Stream.concat(latin.stream(), others.stream())
                        : Stream.concat(others.stream(), latin.stream()))
                .distinct()
                .toList()) {
            Charset charset = TextFile.charset(page);
            if (TextFile.decodes(file, charset)) {
                guesses.putIfAbsent(new String(sample, charset), new Guess(charset, preview(words, charset)));
            }
        }
        // A few East Asian characters among Latin text are too few to detect.
        for (String page : guesses.isEmpty() ? List.of("CP932", "CP949", "GB18030") : List.<String>of()) {
            Charset charset = TextFile.charset(page);
            if (TextFile.decodes(file, charset)) {
                guesses.put(page, new Guess(charset, preview(words, charset)));
            }
        }
        return guesses.isEmpty() ? List.of(new Guess(TextFile.charset(WESTERN), "")) : List.copyOf(guesses.values());
    }

    private static String ownPage(Locale system) {
        return system.getLanguage().equals("zh") && List.of("TW", "HK").contains(system.getCountry())
                ? "Big5"
                : LANGUAGES.entrySet().stream()
                        .filter(page -> List.of(page.getValue().split(" ", -1)).contains(system.getLanguage()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(WESTERN);
    }

    /** Latin text has an accent here and there; other scripts fill whole words. */
    private static boolean isLatin(List<String> words) {
        long high = words.stream()
                .flatMapToInt(String::chars)
                .filter(c -> c >= 0x80)
                .count();
        long alone = words.stream()
                .mapToLong(word -> Pattern.compile("(?<![\\x80-\\xff])[\\x80-\\xff](?![\\x80-\\xff])")
                        .matcher(word)
                        .results()
                        .count())
                .sum();
        return 3 * alone >= high;
    }

    /** Under the page's best language, where a letter's frequency falls with its rank (Zipf's law). */
    private static double likelihood(List<String> words, String page) {
        List<String> read = words.stream()
                .map(word ->
                        decoded(word, TextFile.charset(page)).replace('İ', 'ı').toLowerCase(Locale.ROOT))
                .toList();
        return requireNonNull(ALPHABETS.get(page)).stream()
                .mapToDouble(alphabet -> read.stream()
                        .mapToDouble(word -> likelihood(word, alphabet))
                        .sum())
                .max()
                .orElseThrow();
    }

    private static double likelihood(String word, String alphabet) {
        double sum = 0;
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            // An ñ stands before a vowel, and the Polish ń, which has its byte, never does.
            int rank = c == 'ñ' && !word.substring(i + 1).matches("[aeiouáéíóú].*") ? -1 : alphabet.indexOf(c);
            boolean sign = !Character.isLetter(c) && (word.length() <= 2 || "’–—\u00a0®™".indexOf(c) >= 0);
            sum += c < 0x80 || sign
                    ? 0
                    : rank < 0 ? FOREIGN_LETTER : -Math.log((rank + 2) * Math.log(alphabet.length() + 1));
        }
        return sum;
    }

    /** Whether nearly all the bytes beyond ASCII pair up as the common Hangul syllables. */
    private static boolean isEverydayKorean(byte[] bytes) {
        int pairs = 0;
        int hangul = 0;
        for (int i = 0; i + 1 < bytes.length; i += bytes[i] < 0 ? 2 : 1) {
            int lead = Byte.toUnsignedInt(bytes[i]);
            pairs += lead >= 0x80 ? 1 : 0;
            hangul += lead >= 0xb0 && lead <= 0xc8 && Byte.toUnsignedInt(bytes[i + 1]) >= 0xa1 ? 1 : 0;
        }
        return hangul > 1 && hangul >= 0.9 * pairs;
    }

    private static Optional<String> detected(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .filter(name -> Charset.isSupported(name) && !name.equalsIgnoreCase(WESTERN));
    }

    private static String preview(List<String> words, Charset charset) {
        return words.stream()
                .limit(3)
                .map(word -> decoded(word.substring(0, Math.min(word.length(), 20)), charset))
                .collect(joining(", "));
    }

    private static String decoded(String bytes, Charset charset) {
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), charset);
    }
}
