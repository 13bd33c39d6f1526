package example;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placer;

public final class Main {
    public static void main(String[] args) {
        var instance = Instance.builder()
                .node(Node.of("Paris").withResource("cpu", 16))
                .node(Node.of("Lyon").withResource("cpu", 40))
                .link("Paris", "Lyon")
                .nfvType(NfvType.of("filter", 16, 130).withResource("cpu", 4))
                .attack(Attack.of("Paris", "Lyon", 100))
                .build();
        var solution = Placer.solve(instance);
        System.out.println(solution.status() + " " + solution.cost() + " " + solution.placement());
    }
}
