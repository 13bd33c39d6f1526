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
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The template of each NFV type: one for all, or one each. Nothing is guessed, since a wrong image filters nothing. */
final class TemplateChoice {
    private final Map<String, DeploymentTemplate> byType = new HashMap<>();

    TemplateChoice(List<Text> files, List<NfvType> types, Consumer<String> warnings) {
        List<DeploymentTemplate> templates = deployments(files, warnings);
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

    /** The Deployments among all objects, which a Helm chart or kustomize prints together. */
    private static List<DeploymentTemplate> deployments(List<Text> files, Consumer<String> warnings) {
        List<DeploymentTemplate> templates = new ArrayList<>();
        Optional<Place> firstSkipped = Optional.empty();
        for (Text file : files) {
            List<ApiValue> objects = ApiYaml.documents(file).stream()
                    .flatMap(TemplateChoice::objects)
                    .toList();
            if (objects.isEmpty()) {
                throw Place.of(file.name()).fault("it is empty. Give the filter's Deployment.");
            }
            List<String> skipped = new ArrayList<>();
            for (ApiValue object : objects) {
                String kind = object.isMap() ? object.get("kind").text() : "";
                if (kind.isEmpty()) {
                    throw notADeployment(object.place());
                } else if (kind.equals("Deployment")) {
                    templates.add(new DeploymentTemplate(object));
                } else {
                    skipped.add(Words.quote(
                            kind + "/" + object.get("metadata", "name").text()));
                    firstSkipped = firstSkipped.or(() -> Optional.of(object.place()));
                }
            }
            if (!skipped.isEmpty()) {
                warnings.accept(Place.of(file.name()) + ": only Deployments are templates, so these were skipped: "
                        + Names.list(skipped) + ". Apply them on their own.");
            }
        }
        if (templates.isEmpty() && firstSkipped.isPresent()) {
            throw notADeployment(firstSkipped.get());
        }
        return templates;
    }

    /** An object, or the items of a list. The API server gives their kind only in the list's own. */
    private static Stream<ApiValue> objects(ApiValue document) {
        String kind = document.isMap() ? document.get("kind").text() : "";
        if (!document.isList()
                && !(kind.endsWith("List") && document.get("items").isList())) {
            return Stream.of(document);
        }
        return (document.isList() ? document : document.get("items"))
                .elements().stream()
                        .map(item ->
                                kind.equals("DeploymentList") && item.isMap() ? item.put("kind", "Deployment") : item)
                        .flatMap(TemplateChoice::objects);
    }

    private static InvalidInputException notADeployment(Place place) {
        return place.fault(
                "this is not a Deployment. Give one with \"kind: Deployment\", and apply other objects on their own.");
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
