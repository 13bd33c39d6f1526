package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.yaml.YamlNode;
import io.nfvplacer.io.yaml.YamlReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads YAML as kubectl does: {@code y} and {@code on} are true and {@code 0644} is octal, but a date or 12:30 stays text. */
final class ApiYaml {
    private static final Pattern TRUE = Pattern.compile("[yY]|[yY]es|YES|[tT]rue|TRUE|[oO]n|ON");
    private static final Pattern FALSE = Pattern.compile("[nN]|[nN]o|NO|[fF]alse|FALSE|[oO]ff|OFF");
    private static final Pattern WHOLE = Pattern.compile("(?i)([-+]?)(?:0x(\\p{XDigit}+)|0b([01]+)|0o?([0-7]+))");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\.\\d+|\\d+(?:\\.\\d*)?)(?:[eE][-+]?\\d{1,4})?");
    private static final int[] RADIX_OF_GROUP = {0, 0, 16, 2, 8};
    private static final int LONGEST_NUMBER = 100;

    private ApiYaml() {}

    /** The documents of a file, without empty ones. */
    static List<ApiValue> documents(Text text) {
        return YamlReader.documents(text, "If this is a Helm chart, give the output of helm template.").stream()
                .map(ApiYaml::value)
                .toList();
    }

    private static ApiValue value(YamlNode node) {
        if (node instanceof YamlNode.Sequence sequence) {
            return ApiValue.list(
                    node.place(),
                    sequence.elements().stream().map(ApiYaml::value).toList());
        }
        if (node instanceof YamlNode.Mapping mapping) {
            ApiValue map = ApiValue.map(node.place());
            mapping.members().forEach((key, member) -> map.members().put(key, value(member)));
            return map;
        }
        var scalar = (YamlNode.Scalar) node;
        return scalar.isNull()
                ? ApiValue.scalar(node.place(), null)
                : ApiValue.scalar(node.place(), scalar.quoted() ? scalar.text() : typed(scalar.text()), scalar.text());
    }

    private static Object typed(String text) {
        if (TRUE.matcher(text).matches() || FALSE.matcher(text).matches()) {
            return TRUE.matcher(text).matches();
        }
        if (text.length() > LONGEST_NUMBER || "+-.0123456789".indexOf(text.charAt(0)) < 0) {
            return text;
        }
        String digits = text.replace("_", "");
        Matcher whole = WHOLE.matcher(digits);
        for (int group = 2; group < RADIX_OF_GROUP.length && whole.matches(); group++) {
            if (whole.group(group) != null) {
                var number = new BigInteger(whole.group(1) + whole.group(group), RADIX_OF_GROUP[group]);
                return number.bitLength() <= Long.SIZE ? new BigDecimal(number) : text;
            }
        }
        if (!DECIMAL.matcher(digits).matches() || Double.isInfinite(Double.parseDouble(digits))) {
            return text;
        }
        // 1e3 and 2.0 must come out as whole numbers, since a field such as a port takes no other.
        BigDecimal number = new BigDecimal(digits).stripTrailingZeros();
        return number.scale() < 0 ? number.setScale(0) : number;
    }
}
