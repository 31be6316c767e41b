package no.helserapport.portal.leader;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import no.helserapport.account.Role;
import no.helserapport.portal.web.ForRoles;
import no.helserapport.portal.web.Refusal;
import no.helserapport.portal.web.Visitor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The leader's first page: key figures as run charts, and from each the way down the tree. */
@Controller
class LeaderPages {

  private final LeaderOverviews overviews;

  LeaderPages(LeaderOverviews overviews) {
    this.overviews = overviews;
  }

  @ForRoles(Role.LEADER)
  @GetMapping(LeaderChoice.PATH)
  String show(
      Visitor visitor,
      @RequestParam(required = false) @Nullable String enhet,
      @RequestParam(required = false) @Nullable String sektor,
      @RequestParam(defaultValue = LeaderChoice.DEFAULT_PERIOD) String periode,
      @RequestParam(required = false) @Nullable String tall,
      Model model) {
    String unit = enhet == null ? visitor.unit() : enhet;
    if (unit != null && !visitor.hasHad(unit)) {
      throw Refusal.forbidden("Du har ikke tilgang til denne enheten.");
    }
    LeaderChoice choice = LeaderChoice.of(visitor, unit, sektor, periode, tall);
    LeaderOverviews.Overview overview = overviews.show(visitor, choice);
    List<LeaderOverviews.Unit> units =
        overview.units().stream().filter(each -> each.depth() == (unit == null ? 0 : 1)).toList();
    model.addAttribute("choice", choice);
    model.addAttribute("overview", overview);
    model.addAttribute("name", visitor.organisation().name(unit));
    model.addAttribute("above", above(visitor, choice));
    model.addAttribute("sectors", choice.sectors(LeaderChoice.sectorsBeneath(visitor, unit)));
    model.addAttribute("units", units);
    model.addAttribute(
        "greatest", units.stream().mapToDouble(LeaderOverviews.Unit::size).max().orElse(0));
    return "leader";
  }

  /** The way back up, as far as the visitor's own top. */
  private static List<LeaderChoice.Option> above(Visitor visitor, LeaderChoice choice) {
    String chosen = choice.unit();
    if (Objects.equals(chosen, visitor.unit())) {
      return List.of();
    }
    Stream<LeaderChoice.Option> between =
        visitor.units().stream()
            .filter(unit -> !unit.id().equals(chosen) && !unit.id().equals(visitor.unit()))
            .filter(unit -> visitor.organisation().covers(unit.id(), chosen))
            .sorted(Comparator.comparingInt(unit -> unit.lineage().size()))
            .map(unit -> new LeaderChoice.Option(unit.name(), choice.ofUnit(unit.id()), false));
    return Stream.concat(
            Stream.of(new LeaderChoice.Option(visitor.unitName(), choice.ofUnit(null), false)),
            between)
        .toList();
  }
}
