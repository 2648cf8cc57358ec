#pragma once

#include <string>
#include <vector>

#include "lr/item_sets.h"
#include "trace/tree.h"

// The results that are graphs, as source for Graphviz and LaTeX.
namespace parselab {

std::string automatonAsDot(const Grammar& grammar, const LrTable& table, ItemSets& itemSets);
std::string automatonAsTikz(const Grammar& grammar, const LrTable& table, ItemSets& itemSets);
std::string treeAsDot(const Grammar& grammar, const std::vector<Node>& tree);
std::string treeAsForest(const Grammar& grammar, const std::vector<Node>& tree);

}  // namespace parselab
