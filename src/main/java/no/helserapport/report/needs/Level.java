package no.helserapport.report.needs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One level of a query: what it reads from, and how those are joined. */
final class Level {
  private final ParseNode query;
  private final @Nullable Level outer;
  private final QueryNeeds catalogue;
  private final List<Value> arguments;
  private final Map<Integer, Relation> sources = new HashMap<>();
  private final Map<String, Relation> commonTables = new HashMap<>();

  /** By source: the conditions of the outer joins that may leave its columns null. */
  private final Map<Integer, Need> joinedOn = new HashMap<>();

  private final Need input;

  private Level(
      ParseNode query, @Nullable Level outer, QueryNeeds catalogue, List<Value> arguments) {
    this.query = query;
    this.outer = outer;
    this.catalogue = catalogue;
    this.arguments = arguments;
    this.input = joined(query.get("jointree"), Need.NOTHING);
  }

  /** A whole query, or the body of a function that is called with these arguments. */
  static Relation top(ParseNode query, QueryNeeds catalogue, List<Value> arguments) {
    return Relation.later(() -> new Level(query, null, catalogue, arguments).result());
  }

  Relation inner(ParseNode subquery) {
    return Relation.later(() -> new Level(subquery, this, catalogue, arguments).result());
  }

  QueryNeeds catalogue() {
    return catalogue;
  }

  /** What it takes for any row to reach the aggregates. */
  Need input() {
    return input;
  }

  Value argument(int number) {
    return number <= arguments.size() ? arguments.get(number - 1) : Value.FREE;
  }

  Level up(int levels) {
    return levels == 0 || outer == null ? this : outer.up(levels - 1);
  }

  Value column(int source, int position) {
    Relation relation = source(source);
    return (position > 0 ? relation.column(position) : Value.FREE)
        .given(Need.all(relation.rows(), joinedOn.getOrDefault(source, Need.NOTHING)));
  }

  private Value value(ParseNode expression) {
    return new Expressions(this, Value.FREE).of(expression);
  }

  private Relation result() {
    if (query.get("setOperations").exists()) {
      return combined(query.get("setOperations"));
    }
    boolean givesTotal =
        !query.list("groupingSets").isEmpty()
            || (query.flag("hasAggs") && query.list("groupClause").isEmpty());
    List<ParseNode> targets = query.list("targetList");
    return new Relation(
        Need.all(givesTotal ? Need.NOTHING : input, value(query.get("havingQual")).positive()),
        position -> position <= targets.size() ? value(targets.get(position - 1)) : Value.FREE);
  }

  private Relation combined(ParseNode operation) {
    if (operation.is("RANGETBLREF")) {
      return source(operation.number("rtindex"));
    }
    Relation left = combined(operation.get("larg"));
    boolean isUnion = operation.number("op") == 1;
    if (!isUnion) {
      return left;
    }
    List<Relation> both = List.of(left, combined(operation.get("rarg")));
    return new Relation(
        Need.any(both.stream().map(Relation::rows).toList()),
        position ->
            Value.any(
                both.stream().map(side -> side.column(position).given(side.rows())).toList()));
  }

  private Need joined(ParseNode from, Need outerConditions) {
    if (from.is("RANGETBLREF")) {
      joinedOn.put(from.number("rtindex"), outerConditions);
      return source(from.number("rtindex")).rows();
    }
    Need condition = value(from.get("quals")).positive();
    if (!from.is("JOINEXPR")) {
      return Need.all(
          Stream.concat(
                  from.list("fromlist").stream().map(item -> joined(item, outerConditions)),
                  Stream.of(condition))
              .toList());
    }
    Need ifMatched = Need.all(outerConditions, condition);
    String kind = List.of("inner", "left", "full", "right").get(from.number("jointype"));
    Need left = joined(from.get("larg"), kind.equals("right") ? ifMatched : outerConditions);
    Need right = joined(from.get("rarg"), kind.equals("left") ? ifMatched : outerConditions);
    return switch (kind) {
      case "left" -> left;
      case "right" -> right;
      case "full" -> Need.any(List.of(left, right));
      default -> Need.all(left, right, condition);
    };
  }

  private Relation source(int number) {
    return sources.computeIfAbsent(
        number, unread -> Relation.later(() -> read(query.list("rtable").get(number - 1))));
  }

  /** Each kind of source is known by a field that only it has. */
  private Relation read(ParseNode entry) {
    if (entry.get("subquery").exists()) {
      return inner(entry.get("subquery"));
    }
    if (!entry.text("ctename").isEmpty()) {
      return up(entry.number("ctelevelsup")).commonTable(entry.text("ctename"));
    }
    if (entry.list("functions").size() == 1) {
      return new Expressions(this, Value.FREE)
          .rowsOf(entry.list("functions").get(0).get("funcexpr"));
    }
    for (String field : List.of("joinaliasvars", "groupexprs")) {
      if (!entry.list(field).isEmpty()) {
        return new Relation(Need.NOTHING, position -> value(entry.list(field).get(position - 1)));
      }
    }
    return entry.number("rtekind") == 0 ? catalogue.relation(entry.text("relid")) : Relation.OPAQUE;
  }

  private Relation commonTable(String name) {
    return commonTables.computeIfAbsent(
        name,
        unread ->
            query.list("cteList").stream()
                .filter(table -> table.text("ctename").equals(name))
                .findFirst()
                .map(table -> inner(table.get("ctequery")))
                .orElse(Relation.OPAQUE));
  }
}
