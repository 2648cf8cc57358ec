#pragma once

#include "explain/verdict.h"

// The wording of verdicts. Each fills the explanation of a verdict whose evidence is already in it.
namespace parselab {

void wordAmbiguity(const Subject& subject, Verdict& verdict);
// `taken` has the actions that the better method keeps, each with its state there.
void wordStrongerLr(const Subject& subject, Place place, const std::vector<std::pair<StateId, Action>>& taken,
                    Verdict& verdict);
void wordLrForLl(const Subject& subject, Verdict& verdict);
void wordLookahead(const Subject& subject, Verdict& verdict);
void wordUnknown(const Subject& subject, Verdict& verdict);
// Finds and adds what in the rules causes an LL conflict.
void addLlCause(const Subject& subject, Place place, Verdict& verdict);

// "shift", "reduce by E → T", "expand E → T" or "accept".
Phrase actionWords(const Speaker& say, Action action);

}  // namespace parselab
