def log = new File(basedir, 'build.log').text
assert log.count('1 passed') == 3
assert log.contains('[UnknownFixture] Nothing provides "word"')

def leftovers = []
new File(basedir, 'target').eachFileRecurse { if (it.name =~ /^(Words|Terms)/) leftovers << it.name }
assert leftovers == []
