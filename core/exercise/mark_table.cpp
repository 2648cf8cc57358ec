#include <algorithm>

#include "exercise/marking.h"
#include "explain/why_cell.h"

namespace parselab {
namespace {

using ActionKind = Action::Kind;

bool isSameEntry(const WrittenAction& written, Action action) {
  return written.kind == action.kind() &&
         (!action.appliesRule() ||
          std::find(written.rules.begin(), written.rules.end(), action.rule()) != written.rules.end());
}

class TableMarker {
 public:
  TableMarker(Subject& subject, const std::vector<WrittenRow>& answer)
      : subject_(subject),
        table_(subject.table),
        grammar_(subject.grammar),
        answer_(answer),
        handwriting_(grammar_),
        states_(subject, answer) {
    for (const ColumnId column : IdRange<ColumnId>(0, table_.columnCount()))
      columns_[table_.heading(column).name(grammar_)] = column;
    for (const StateId row : table_.rows()) right_.push_back(rightRow(row));
    for (const WrittenRow& row : answer) written_.push_back(read(row));
  }

  Mistakes run() && {
    table_.hasGotos() ? markStates() : markNonterminals();
    return std::move(mistakes_);
  }

 private:
  // Cells are keyed by column, and those under GOTO by their nonterminal after all columns.
  using RightRow = std::map<std::uint32_t, std::vector<Action>>;
  struct WrittenCell {
    std::string heading;
    std::vector<WrittenAction> actions;
    bool isUnreadable = false;
  };
  using Row = std::map<std::uint32_t, WrittenCell>;

  [[nodiscard]] bool isGoto(std::uint32_t key) const { return key >= table_.columnCount(); }

  RightRow rightRow(StateId state) {
    RightRow row;
    for (const ColumnId column : table_.filledColumns(state)) {
      budget_.spend(1);
      std::vector<Action> actions = table_.cellAt({state, column}).actions;
      std::erase(actions, Action::error());
      if (!actions.empty()) row[column] = std::move(actions);
    }
    for (const auto [symbol, target] : table_.gotosOf(state))
      row[table_.columnCount() + symbol] = {Action::goTo(target)};
    return row;
  }

  Row read(const WrittenRow& written) {
    Row row;
    for (const auto& [heading, texts] : written.cells) {
      const SymbolId symbol = handwriting_.symbol(heading);
      const auto column = columns_.find(symbol.exists() ? grammar_.name(symbol) : heading);
      const bool isUnderGoto = table_.hasGotos() && grammar_.isNonterminal(symbol);
      WrittenCell cell{heading, {}};
      for (const std::string& text : texts) {
        const ActionKind bare =
            isUnderGoto ? ActionKind::kGoto : (table_.hasGotos() ? ActionKind::kShift : ActionKind::kPredict);
        const auto actions =
            text == "synch" ? std::vector<WrittenAction>() : handwriting_.actions(text, bare, states_.names());
        if (actions) cell.actions.insert(cell.actions.end(), actions->begin(), actions->end());
        cell.isUnreadable |= !actions;
      }
      std::erase_if(cell.actions, [](const WrittenAction& each) { return each.kind == ActionKind::kError; });
      if (cell.actions.empty() && !cell.isUnreadable) continue;
      if (isUnderGoto || column != columns_.end()) {
        row[isUnderGoto ? table_.columnCount() + symbol : column->second + 0] = std::move(cell);
      } else {
        mistakes_.push_back({"unknown-symbol", written.name, heading, cite(heading) + " heads no column of this table.",
                             saying("Check its spelling.")});
      }
    }
    return row;
  }

  // Apart from where shifts and gotos lead.
  static bool agree(const WrittenCell& cell, const std::vector<Action>& actions) {
    const auto isWritten = [&](Action action) {
      return std::any_of(cell.actions.begin(), cell.actions.end(),
                         [&](const auto& each) { return isSameEntry(each, action); });
    };
    return !cell.isUnreadable && cell.actions.size() == actions.size() &&
           std::all_of(actions.begin(), actions.end(), isWritten);
  }

  // Calls visit(key, written, right) for each cell that either has.
  template <class Visit>
  static void forEachCell(const Row& written, const RightRow& right, Visit visit) {
    for (const auto& [key, actions] : right)
      visit(key, written.contains(key) ? written.at(key) : WrittenCell(), actions);
    for (const auto& [key, cell] : written) {
      if (!right.contains(key)) visit(key, cell, std::vector<Action>());
    }
  }

  void markStates() {
    MatchingProblem problem;
    for (const Row& row : written_) {
      auto& edges = problem.rows.emplace_back();
      for (const auto& [key, cell] : row) {
        for (const WrittenAction& each : cell.actions) {
          if (each.kind == ActionKind::kShift || each.kind == ActionKind::kGoto)
            edges[key] = states_.rowNamed(each.target);
        }
      }
    }
    for (const RightRow& row : right_) {
      auto& edges = problem.states.emplace_back();
      for (const auto& [key, actions] : row) {
        if (actions[0].is(ActionKind::kShift) || actions[0].is(ActionKind::kGoto)) edges[key] = actions[0].target();
      }
    }
    problem.localCost = [&](std::size_t row, StateId state) {
      std::size_t cost = 0;
      forEachCell(written_[row], right_[state],
                  [&](std::uint32_t, const WrittenCell& cell, const std::vector<Action>& actions) {
                    cost += agree(cell, actions) ? 0 : 1;
                  });
      return cost;
    };
    states_.match(problem, mistakes_);

    for (std::size_t row = 0; row < written_.size(); ++row) {
      const StateId state = states_.stateOf(row);
      if (!state.exists()) continue;
      forEachCell(
          written_[row], right_[state],
          [&](std::uint32_t key, const WrittenCell& cell, const std::vector<Action>& actions) {
            if (!agree(cell, actions))
              return report(answer_[row].name, state, key, cell, diagnosis(written_[row], key, cell, actions));
            if (problem.states[state].contains(key) && !states_.leadsTo(problem.rows[row][key], actions[0].target())) {
              report(answer_[row].name, state, key, cell,
                     {"wrong-target",
                      "The kind of entry is right, but not its state. Move the dots over {0}: which state has that "
                      "kernel?"});
            }
          });
    }
  }

  void markNonterminals() {
    std::vector<bool> isMarked(written_.size());
    for (const StateId row : table_.rows()) {
      const std::string name = table_.rowHeading(row).plain();
      std::size_t index = 0;
      while (index < answer_.size() && answer_[index].name != name &&
             (handwriting_.symbol(answer_[index].name) != subject_.nonterminalOf(row) || isMarked[index]))
        ++index;
      budget_.spend(1 + index / 8);
      const Row written = index < answer_.size() ? written_[index] : Row();
      if (index < answer_.size()) isMarked[index] = true;
      forEachCell(written, right_[row],
                  [&](std::uint32_t key, const WrittenCell& cell, const std::vector<Action>& actions) {
                    if (!agree(cell, actions)) report(name, row, key, cell, diagnosis(written, key, cell, actions));
                  });
    }
    for (std::size_t index = 0; index < written_.size(); ++index) {
      if (isMarked[index] || written_[index].empty()) continue;
      mistakes_.push_back({"extra-row", answer_[index].name, "", "The table has no such row.",
                           saying("It has one row for each nonterminal.")});
    }
  }

  struct Diagnosis {
    const char* code;
    const char* hint;  // {0} is the column's heading
  };

  [[nodiscard]] Diagnosis diagnosis(const Row& row, std::uint32_t key, const WrittenCell& cell,
                                    const std::vector<Action>& actions) const {
    if (cell.isUnreadable)
      return {"unreadable", "This entry cannot be read. Write s5, r2, acc, a state's name for a goto, or a rule."};
    const auto extra = std::find_if(cell.actions.begin(), cell.actions.end(), [&](const WrittenAction& each) {
      return std::none_of(actions.begin(), actions.end(), [&](Action action) { return isSameEntry(each, action); });
    });
    if (extra == cell.actions.end() && !cell.actions.empty() && cell.actions.size() < actions.size()) {
      return {"conflict-left-out",
              "What you wrote is right, but is it the only action on {0}? A cell shows every one."};
    }
    if (extra == cell.actions.end() && cell.actions.empty()) {
      return {"missing-entry", table_.hasGotos()
                                   ? "This cell is not empty. Which item of the state calls for an action on {0}?"
                                   : "This cell is not empty. Which body can begin with {0}, or vanish before it?"};
    }
    const LrMethod method = subject_.method.lr;
    if (extra != cell.actions.end() && extra->kind == ActionKind::kReduce && !isGoto(key) && method != LrMethod::kLr0) {
      const Action reduction = Action::reduce(extra->rules[0]);
      const auto hasIt = [&](const auto& each) {
        return std::any_of(each.second.actions.begin(), each.second.actions.end(),
                           [&](const auto& written) { return isSameEntry(written, reduction); });
      };
      const bool isInFollow =
          has(subject_.facts.sets.follow[grammar_.rule(reduction.rule()).lhs], table_.heading(ColumnId(key))[0]);
      if (!isInFollow &&
          static_cast<std::size_t>(std::count_if(row.begin(), row.end(), hasIt)) == table_.columnCount()) {
        return {"reduce-everywhere", "Only LR(0) reduces on every token. Can {0} follow the left side?"};
      }
      if (isInFollow && method != LrMethod::kSlr1 && std::count_if(row.begin(), row.end(), hasIt) > 1) {
        return {"follow-for-lalr",
                "{0} is in FOLLOW of the left side, but that is SLR's test. Can it follow in this very state?"};
      }
    }
    return {actions.empty() ? "extra-entry" : "wrong-entry", "Look again at what calls for this entry under {0}."};
  }

  void report(const std::string& name, StateId row, std::uint32_t key, const WrittenCell& cell, Diagnosis diagnosis) {
    const std::vector<SymbolId> heading =
        isGoto(key) ? std::vector{SymbolId(key - table_.columnCount())} : table_.heading(ColumnId(key)).tokens();
    std::function<Explanation()> explain = [&subject = subject_, row, key,
                                            symbol = isGoto(key) ? heading[0] : SymbolId()] {
      return symbol.exists() ? whyGoto(subject, row, symbol) : whyCell(subject, {row, ColumnId(key)}, true);
    };
    mistakes_.push_back(
        {diagnosis.code, name, cell.heading.empty() ? Phrase().addString(grammar_, heading).plain() : cell.heading,
         subject_.say(diagnosis.hint, {heading}), table_.hasGotos() ? states_.inOwnNames(explain) : explain});
    checkMistakeCount(mistakes_.size());
  }

  Subject& subject_;
  const ParseTable& table_;
  const Grammar& grammar_;
  const std::vector<WrittenRow>& answer_;
  Handwriting handwriting_;
  StateRows states_;
  Budget budget_{limits::kMarkedCells, "The table passes the limit of " + withCommas(limits::kMarkedCells) +
                                           " cells for marking. Use a smaller grammar."};
  std::map<std::string, ColumnId> columns_;
  std::vector<RightRow> right_;
  std::vector<Row> written_;
  Mistakes mistakes_;
};

}  // namespace

Mistakes markTable(Subject& subject, const std::vector<WrittenRow>& answer) {
  return TableMarker(subject, answer).run();
}

}  // namespace parselab
