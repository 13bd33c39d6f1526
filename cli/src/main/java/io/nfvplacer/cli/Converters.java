package io.nfvplacer.cli;

import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.cli.GenerateCommand.RecipeName;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.FieldFamily;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says what to write instead of a bad one. */
final class Converters {
    private Converters() {}

    // Not a lambda: one that implements an interface of picocli's old bytecode crashes JDK 17's class-data dump.
    private record Converter<T>(Class<T> type, Function<String, T> reader) implements ITypeConverter<T> {
        @Override
        public T convert(String text) {
            return reader.apply(text);
        }

        void addTo(CommandLine line) {
            line.registerConverter(type, this);
        }
    }

    static void register(CommandLine line) {
        for (Converter<?> converter : List.of(
                new Converter<>(Model.class, choice(Model.values(), Model::id)),
                new Converter<>(Method.class, choice(Method.values(), Method::id)),
                new Converter<>(Format.class, choice(Format.values(), Format::id)),
                new Converter<>(RecipeName.class, choice(RecipeName.values(), Converters::lowerCase)),
                new Converter<>(FieldFamily.class, choice(FieldFamily.values(), Converters::lowerCase)),
                new Converter<>(
                        ManifestsCommand.Syntax.class, choice(ManifestsCommand.Syntax.values(), Converters::lowerCase)),
                new Converter<>(RulesCommand.Syntax.class, choice(RulesCommand.Syntax.values(), Converters::lowerCase)),
                new Converter<>(Double.class, Converters::number),
                new Converter<>(double.class, Converters::number),
                new Converter<>(Integer.class, Converters::count),
                new Converter<>(int.class, Converters::count),
                new Converter<>(long.class, text -> whole(text, Long.MAX_VALUE)),
                new Converter<>(Character.class, choice(new Character[] {'.', ','}, String::valueOf)),
                new Converter<>(Instant.class, Converters::instant),
                new Converter<>(Charset.class, Converters::charset),
                new Converter<>(Path.class, Converters::path))) {
            converter.addTo(line);
        }
    }

    private static <T> Function<String, T> choice(T[] values, Function<T, String> name) {
        return text -> {
            for (T value : values) {
                if (name.apply(value).equalsIgnoreCase(text)) {
                    return value;
                }
            }
            List<String> names = Arrays.stream(values).map(name).toList();
            String all = "Choose " + names.stream().map(Words::quote).collect(Collectors.joining(" or ")) + ".";
            throw refusal(text, "is not known. " + Suggestion.orElse(text, names, all));
        };
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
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

    private static Instant instant(String text) {
        try {
            return Instant.parse(text);
        } catch (DateTimeException malformed) {
            throw refusal(text, "is not a time. Write it like 2026-12-16T05:47:00Z.");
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
