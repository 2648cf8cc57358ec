%{
#include <math.h>
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
double variables[26];
int lines = 1;
%}
%union { double real; int letter; }
%token <real> NUMBER
%token <letter> NAME
%token SQRT "sqrt"
%type <real> expr
%type <letter> whole
%right '='
%left '+' '-'
%left '*' '/'
%precedence NEG
%right '^'
%%
input : %empty | input line ;
line  : '\n'
      | { $<letter>$ = lines++; } expr '\n'  { printf("%2d: %.10g\n", $<letter>1, $2); }
      | '#' whole '\n'  { printf("%d %#x %s\n", $2, $2, $2 % 2 == 0 && $2 ? "even" : "other"); }
      | error '\n'      { yyerrok; puts("again"); }
      ;
expr  : NUMBER
      | NAME                    { $$ = variables[$1]; }
      | NAME '=' expr           { $$ = variables[$1] = $3; }
      | expr[a] '+' expr[b]     { $$ = $a + $b; }
      | expr '-' expr           { $$ = $1 - $3; }
      | expr '*' expr           { $$ = $1; $$ *= $3; }
      | expr '/' expr           { if ($3 == 0.0) { yyerror("division by zero"); $$ = 0; } else $$ = $1 / $3; }
      | '-' expr %prec NEG      { $$ = -$2; }
      | expr '^' expr           { $$ = pow(fabs($1) + 1, fmod($3, 3)); }
      | "sqrt" '(' expr ')'     { $$ = sqrt(fabs($3)); }
      | '(' expr ')'            { $$ = $2; }
      ;
whole : NUMBER                  { $$ = $1; }
      | whole '-' whole         { $$ = $1 - $3; }
      | whole '/' whole         { $$ = $3 ? $1 / $3 : 0; }
      | whole '*' whole         { int sum = 0; for (int i = 0; i < $3 % 9; i++) sum += $1; $$ = sum; }
      ;
%%
void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
int main(void) { yyparse(); return 0; }
