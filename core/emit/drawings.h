#pragma once

#include <string>
#include <vector>

#include "lr/state_table.h"
#include "trace/tree.h"

// The results that are graphs, as source for Graphviz and LaTeX.
namespace parselab {

std::string automatonAsDot(const StateTable& table);
std::string automatonAsTikz(const StateTable& table);
std::string treeAsDot(const Grammar& grammar, const std::vector<Node>& tree);
std::string treeAsForest(const Grammar& grammar, const std::vector<Node>& tree);

}  // namespace parselab
