#!/usr/bin/env perl
# Writes packages/core/src/rules/unicode-ages.ts from Perl's Unicode tables. JavaScript has no `\p{Age}`.
use strict;
use warnings;
use Text::Wrap qw(wrap);
use Unicode::UCD qw(prop_invmap);

my ($starts, $ages) = prop_invmap('Age');
my (@runs, $previous);
for my $index (0 .. $#$starts) {
  my $age = $ages->[$index] =~ /(\d+)/ ? $1 : '';
  push @runs, sprintf('%x:%s', $starts->[$index], $age) unless defined $previous && $age eq $previous;
  $previous = $age;
}

$Text::Wrap::columns = 111;
print '// Made by scripts/unicode-ages.pl from Unicode ', Unicode::UCD::UnicodeVersion(), ".\n\n";
print "/** Runs of code points: the first, in hex, and the major version that assigned the run, if one has. */\n";
print "export const runs = `\n", wrap('  ', '  ', @runs), "`;\n";
