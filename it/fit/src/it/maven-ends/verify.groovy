import groovy.json.JsonSlurper

assert new File(basedir, 'target/torn-down').exists()
assert new JsonSlurper().parse(new File(basedir, 'target/terminated/results.json')).status == 'interrupted'

// A dead process may linger in the process table, but without its command.
def survivors = { name ->
  def pids = new File(basedir, "target/$name").readLines()
  assert pids.size() >= 4 // the JVM, the web server, the driver and the browser
  pids.findAll { ProcessHandle.of(it as long).flatMap { it.info().command() }.present }
}
assert survivors('terminated.pids').empty
def deadline = new File(basedir, 'target/killed.pids').lastModified() + 10_000
while (survivors('killed.pids') && System.currentTimeMillis() < deadline) {
  sleep 100
}
assert survivors('killed.pids').empty

def privateFolder = new File(basedir, 'target/command').text.split(' ', 2)[1]
assert privateFolder.contains('stagecraft-') && !new File(privateFolder).exists()
