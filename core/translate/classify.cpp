#include "translate/classify.h"

namespace parselab {

DefinitionClass classify(const Grammar& grammar, std::string_view text, const Definition& definition) {
  const Speaker say(grammar);
  Phrase inherits;
  for (const RuleId rule : grammar.activeRules()) {
    for (const Equation& equation : definition.equations[rule]) {
      const auto nameOf = [&](std::uint32_t reference) {
        return definition.referenceOf(equation, reference).span.of(text);
      };
      for (const std::uint32_t read : equation.reads) {
        if (definition.slotOf(equation, read).position < 0 && inherits.isEmpty())
          inherits =
              say("An action reads {0} from below its own rule on the stack, which is to inherit it from the left.",
                  {nameOf(read)});
      }
      for (const std::uint32_t written : definition.usesValueStack ? std::vector<std::uint32_t>() : equation.writes) {
        const std::int32_t heir = definition.slotOf(equation, written).position;
        if (heir == 0) continue;
        if (inherits.isEmpty()) {
          inherits =
              say("In {0}, {1} is inherited. But every inherited attribute depends only on what comes from above or "
                  "from the left, "
                  "so one pass from left to right will do.",
                  {rule, nameOf(written)});
        }
        for (const std::uint32_t read : equation.reads) {
          const Slot& slot = definition.slotOf(equation, read);
          const SymbolId owner =
              slot.position == 0 ? grammar.rule(rule).lhs : grammar.rule(rule).rhs[slot.position - 1];
          const bool isSynthesized = definition.attributes[owner][slot.attribute].isInherited == false;
          if (slot.position <= heir && !(isSynthesized && (slot.position == 0 || slot.position == heir))) continue;
          return {"neither",
                  say("In {0}, the inherited {1} depends on {2}, which {3}.",
                      {rule, nameOf(written), nameOf(read),
                       slot.position > heir ? "stands to its right" : "is synthesized, and so known only afterwards"})};
        }
      }
    }
  }
  if (!inherits.isEmpty()) return {"L-attributed", inherits};
  return {
      "S-attributed",
      "Every value is synthesized: a rule defines only those of its left side, so they can be worked out bottom-up."};
}

}  // namespace parselab
