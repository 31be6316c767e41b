package no.helserapport.report.needs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Works out what the expressions of one query level need. What it does not know needs nothing, so a
 * figure is never withheld on a guess.
 *
 * @param listed the column of the subquery that an {@code in} compares with
 */
record Expressions(Level level, Value listed) {
  /** Functions that give 0 when their first argument is 0. */
  private static final Pattern KEEPS_ZERO =
      Pattern.compile("round|trunc|abs|numeric|int[248]|float[48]|.*div");

  Value of(ParseNode node) {
    return node.exists() ? Value.later(() -> read(node)) : Value.FREE;
  }

  /** A function in a {@code from}. */
  Relation rowsOf(ParseNode call) {
    if (!call.is("FUNCEXPR")) {
      return Relation.OPAQUE;
    }
    QueryNeeds.Routine routine = level.catalogue().routine(call.text("funcid"));
    if (!routine.givesRows()) {
      return Relation.OPAQUE;
    }
    return routine
        .body()
        .map(body -> Level.top(body, level.catalogue(), arguments(call)))
        .orElseGet(() -> new Relation(of(call).present(), position -> Value.FREE));
  }

  private Value read(ParseNode node) {
    return switch (node.type()) {
      case "VAR" ->
          level
              .up(node.number("varlevelsup"))
              .column(node.number("varno"), node.number("varattno"));
      case "CONST" ->
          node.flag("constisnull")
              ? Value.of(Need.IMPOSSIBLE)
              : Value.of(Need.NOTHING, node.isZero() ? Need.IMPOSSIBLE : Need.NOTHING);
      case "PARAM" ->
          node.number("paramkind") == 0 ? level.argument(node.number("paramid")) : listed;
      case "TARGETENTRY" -> of(node.get("expr"));
      case "RELABELTYPE", "COLLATEEXPR" -> of(node.get("arg"));
      case "COERCEVIAIO", "ARRAYCOERCEEXPR" -> Value.of(of(node.get("arg")).present());
      case "FUNCEXPR" -> call(node, node.text("funcid"));
      case "OPEXPR" -> call(node, node.text("opfuncid"));
      case "SCALARARRAYOPEXPR" ->
          Value.of(
              node.flag("useOr") ? allPresent(arguments(node)) : arguments(node).get(0).present());
      case "NULLIFEXPR" -> arguments(node).get(0);
      case "COALESCEEXPR", "MINMAXEXPR" -> Value.any(arguments(node));
      case "CASEEXPR" -> choice(node);
      case "BOOLEXPR" -> logic(node);
      case "NULLTEST" -> nullTest(node);
      case "BOOLEANTEST" ->
          node.number("booltesttype") == 0
              ? Value.of(Need.NOTHING, of(node.get("arg")).positive())
              : Value.FREE;
      case "SUBLINK" -> subquery(node);
      case "AGGREF" -> aggregate(node, node.text("aggfnoid"));
      case "WINDOWFUNC" -> aggregate(node, node.text("winfnoid"));
      default -> Value.FREE;
    };
  }

  private List<Value> arguments(ParseNode node) {
    return node.list("args").stream().map(this::of).toList();
  }

  private static Need allPresent(List<Value> values) {
    return Need.all(values.stream().map(Value::present).toList());
  }

  private Value call(ParseNode node, String oid) {
    QueryNeeds.Routine routine = level.catalogue().routine(oid);
    List<Value> arguments = arguments(node);
    Need present = routine.strict() ? allPresent(arguments) : Need.NOTHING;
    if (routine.body().isPresent()) {
      Relation body = Level.top(routine.body().get(), level.catalogue(), arguments);
      return body.column(1).given(Need.all(present, body.rows()));
    }
    boolean aboveZero =
        routine.name().endsWith("gt") && arguments.size() == 2 && isZero(node.list("args").get(1));
    if (aboveZero || KEEPS_ZERO.matcher(routine.name()).matches()) {
      return Value.of(present, Need.all(present, arguments.get(0).positive()));
    }
    if (routine.name().matches("int\\d+pl|numeric_add")) {
      return Value.of(present, Need.all(present, Value.any(arguments).positive()));
    }
    return Value.of(present);
  }

  /** A 0 that is compared with a decimal is wrapped in a cast. */
  private static boolean isZero(ParseNode node) {
    boolean isCast = node.is("FUNCEXPR") && node.number("funcformat") == 2;
    return isCast ? isZero(node.list("args").get(0)) : node.isZero();
  }

  private Value choice(ParseNode node) {
    Need subject = of(node.get("arg")).present();
    List<Value> outcomes = new ArrayList<>();
    // A test of emptiness that always holds keeps every later branch from being reached.
    Need reached = Need.NOTHING;
    for (ParseNode when : node.list("args")) {
      Value test = of(when.get("expr"));
      outcomes.add(of(when.get("result")).given(Need.all(reached, subject, test.positive())));
      reached = Need.all(reached, test.telling());
    }
    outcomes.add(of(node.get("defresult")).given(reached));
    return Value.any(outcomes);
  }

  private Value logic(ParseNode node) {
    List<Value> operands = arguments(node);
    return switch (node.text("boolop")) {
      case "or" -> Value.any(operands);
      case "and" ->
          Value.of(
              Value.any(operands).present(),
              Need.all(operands.stream().map(Value::positive).toList()));
      default -> Value.of(operands.get(0).present());
    };
  }

  private Value nullTest(ParseNode node) {
    Need present = of(node.get("arg")).present();
    boolean isNull = node.number("nulltesttype") == 0;
    return isNull
        ? new Value(Need.NOTHING, Need.NOTHING, present)
        : Value.of(Need.NOTHING, present);
  }

  private Value subquery(ParseNode node) {
    Relation inner = level.inner(node.get("subselect"));
    return switch (node.number("subLinkType")) {
      // exists (...), x in (...) and a single value, as PostgreSQL numbers them.
      case 0 -> Value.of(Need.NOTHING, inner.rows());
      case 2 ->
          Value.of(
              Need.NOTHING,
              Need.all(
                  inner.rows(),
                  new Expressions(level, inner.column(1)).of(node.get("testexpr")).positive()));
      case 4 -> inner.column(1).given(inner.rows());
      default -> Value.FREE;
    };
  }

  private Value aggregate(ParseNode node, String oid) {
    String name = level.catalogue().routine(oid).name();
    List<Value> arguments = arguments(node);
    Need rows = Need.all(level.input(), of(node.get("aggfilter")).positive());
    if (name.equals("count")) {
      return Value.of(Need.NOTHING, Need.all(rows, allPresent(arguments)));
    }
    boolean givesItsArgument =
        name.matches(
                "sum|avg|min|max|bool_or|bool_and|string_agg|range_agg|percentile_.*|(first|last)_value")
            || (name.matches("lead|lag") && arguments.size() < 3);
    return (givesItsArgument ? arguments.get(0) : Value.FREE).given(rows);
  }
}
