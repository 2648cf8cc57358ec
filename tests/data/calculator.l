%option noyywrap
%{
#include <stdlib.h>
#include "y.tab.h"
%}
%x COMMENT
DIGIT  [[:digit:]]
%%
{DIGIT}+(\.{DIGIT}*)?([eE][-+]?{DIGIT}{1,2})?  { yylval.real = atof(yytext); return NUMBER; }
0x[0-9a-f]+  { yylval.real = strtol(yytext, NULL, 16); return(NUMBER); }
sqrt         return SQRT;
[a-z]        { yylval.letter = *yytext - 'a'; return NAME; }
"/*"         BEGIN(COMMENT);
<COMMENT>{
  "*/"       BEGIN INITIAL;
  .|\n       /* skip */
}
[ \t]        ;
\n           |
.            return yytext[0];
%%
