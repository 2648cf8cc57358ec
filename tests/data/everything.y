/* Every construct that the Yacc reader knows. A %% in a comment divides nothing. */
%{
  static const char *closer = "%}"; /* nor does %} end the prologue here */
  #define BRACE '{'
%}
%require "3.2"
%code requires { struct pair { int a, b; }; }
%define api.pure full
%define api.prefix {calc_}
%define lr.type lalr
%union { int number; struct { char *text; } word; }
%parse-param { int *result } { void *scanner }
%initial-action { if (1) { @$.first_line = 1; } }
%locations
%expect 0
%token END 0 "end of file"
%token <number> NUM 300 "number" OTHER 0x190
%token <std::map<int, std::vector<p->q>>> MAP
%token LE "<=" dotted.name dashed-name NAME _("name")
%type <number> expr
%nterm <word> line.end
%destructor { free($$.text); } <word> <*>
%nonassoc "<="
%left '+' '-'
%right <number> POW
%precedence NEG

%%
// A line comment with a quote: '
input
  : %empty
  | input line ;;
  ; | input error '\n'

line[whole]: expr line.end { puts("}"); putchar('}'); /* } */ // }
    }
  | NAME { enter(); } <number>{ $$ = 1; }[flag] { leave($flag); } '=' expr line.end
  | MAP { $<number>$ = '\''; } dotted.name { a(); } dashed-name { b($<number>4); }

%token LATE;
%left LATE;

line.end: '\n' {} | '\x3b' {} | '\054' {} | '\\' {} | '\'' {} | '"' {} | "a \"quoted\" one" {}
expr: "number"
  | expr[left] '+' expr[right] { $$ = $left + $right; }
  | expr '-' expr
  | expr LE expr
  | expr POW expr
  | expr LATE expr
  | '-' expr { $$ = -$2; } %prec NEG
  | '+' %prec NEG expr { $$ = $2; }
  ;
unused: OTHER { x(); } OTHER;
%%
int main(void) { return yyparse(); } /* unbalanced: { ' " */
