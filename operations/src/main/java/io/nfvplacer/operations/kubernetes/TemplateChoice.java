package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.NfvType;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.operations.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The template of each NFV type: one for all, or one each. Nothing is guessed, since a wrong image filters nothing. */
final class TemplateChoice {
    private final Map<String, DeploymentTemplate> byType = new HashMap<>();

    TemplateChoice(List<Text> files, List<NfvType> types) {
        List<DeploymentTemplate> templates = new ArrayList<>();
        for (Text file : files) {
            List<ApiValue> documents = YamlReader.documents(file);
            if (documents.isEmpty()) {
                throw Place.of(file.name()).fault("it is empty. Give the filter's Deployment.");
            }
            documents.forEach(document -> templates.add(new DeploymentTemplate(document)));
        }
        List<String> ids = types.stream().map(NfvType::id).toList();
        if (templates.size() == 1 && templates.get(0).declaredType().isEmpty()) {
            ids.forEach(id -> byType.put(id, templates.get(0)));
            return;
        }
        for (DeploymentTemplate template : templates) {
            String type = typeOf(template, ids);
            DeploymentTemplate earlier = byType.putIfAbsent(type, template);
            if (earlier != null) {
                throw template.place()
                        .fault(earlier.place() + " is also the template of the type " + Words.quote(type)
                                + ". Give each type one, and the type's id as its metadata.name.");
            }
        }
    }

    /** By the template's own word, or else by its name, or else by its file's. */
    private static String typeOf(DeploymentTemplate template, List<String> ids) {
        String file = template.place().file().replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
        Stream<String> names = template.declaredType().isEmpty()
                ? Stream.of(template.name(), file)
                : Stream.of(template.declaredType());
        return names.flatMap(name -> ids.stream()
                        .filter(id ->
                                id.equals(name) || ObjectNames.labelValue(id).equals(name)))
                .findFirst()
                .orElseThrow(() -> template.place()
                        .fault("it names none of the NFV types " + Names.quoted(ids) + ". Give a type's id as its"
                                + " metadata.name, or in the annotation " + ObjectNames.TYPE_LABEL + "."));
    }

    DeploymentTemplate of(String type) {
        DeploymentTemplate template = byType.get(type);
        if (template == null) {
            throw new InvalidInputException(
                    "--template",
                    "the NFV type " + Words.quote(type) + " has no template. Give one for each type, or one for all.");
        }
        return template;
    }
}
