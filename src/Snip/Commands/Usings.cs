// Every command is made of these.
global using Snip.Commands.Parsing;
global using Snip.Context;
