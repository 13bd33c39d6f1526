package io.nfvplacer.cli;

import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says what to write instead of a bad one. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        line.registerConverter(Model.class, choice(Model.values(), Model::id))
                .registerConverter(Method.class, choice(Method.values(), Method::id))
                .registerConverter(
                        SolvingCommand.Format.class,
                        choice(
                                SolvingCommand.Format.values(),
                                format -> format.name().toLowerCase(Locale.ROOT)))
                .registerConverter(Double.class, Converters::number)
                .registerConverter(double.class, Converters::number)
                .registerConverter(Integer.class, Converters::count)
                .registerConverter(int.class, Converters::count)
                .registerConverter(long.class, text -> whole(text, Long.MAX_VALUE))
                .registerConverter(Charset.class, Converters::charset)
                .registerConverter(Path.class, Converters::path);
    }

    private static <T> ITypeConverter<T> choice(T[] values, Function<T, String> name) {
        return text -> {
            for (T value : values) {
                if (name.apply(value).equalsIgnoreCase(text)) {
                    return value;
                }
            }
            List<String> names = Arrays.stream(values).map(name).toList();
            String all = "Choose one of " + String.join(", ", names) + ".";
            throw refusal(text, "is not known. " + Suggestion.orElse(text, names, all));
        };
    }

    // Double.parseDouble would also take "NaN", and "5d" for 5.
    private static double number(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException malformed) {
            throw refusal(text, "is not a number. Write it like 30 or 0.5, without a unit.");
        }
    }

    private static int count(String text) {
        return (int) whole(text, Integer.MAX_VALUE);
    }

    private static long whole(String text, long most) {
        try {
            var value = new BigInteger(text);
            if (value.abs().compareTo(BigInteger.valueOf(most)) > 0) {
                throw refusal(text, "is out of range. Give a smaller number.");
            }
            return value.longValue();
        } catch (NumberFormatException malformed) {
            throw refusal(text, "is not a whole number. Write it in digits alone.");
        }
    }

    private static Charset charset(String text) {
        try {
            return Charset.forName(text);
        } catch (IllegalArgumentException unknown) {
            throw refusal(text, "is not a known encoding. Give a name such as UTF-8 or windows-1250.");
        }
    }

    private static Path path(String text) {
        if (text.isEmpty()) {
            throw refusal(text, "is empty. Give the name of a file.");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException malformed) {
            throw refusal(text, "cannot name a file here. Use a UTF-8 locale, or rename the file.");
        }
    }

    private static TypeConversionException refusal(String text, String why) {
        return new TypeConversionException(Words.quote(text) + " " + why);
    }
}
