# What the scripts share. Source it from the repository's root.

export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}"

maven() {
  mvn --no-transfer-progress "$@"
}

# Whether any of these commands is on the PATH.
has() {
  for candidate in "$@"; do
    command -v "$candidate" >/dev/null && return 0
  done
  return 1
}

# Installs Debian packages, saying so. Fails where apt-get is missing or may not be used.
install_packages() {
  has apt-get || return 1
  local sudo=()
  if [ "$(id -u)" -ne 0 ]; then
    has sudo || return 1
    sudo=(sudo)
  fi
  echo "Installing $* with apt-get."
  ${sudo[@]+"${sudo[@]}"} apt-get update -qq &&
    ${sudo[@]+"${sudo[@]}"} env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# Installs a Chromium if there is none.
need_chromium() {
  if ! has chromium-headless-shell chromium chromium-browser google-chrome microsoft-edge; then
    echo "There is no Chromium on the PATH."
    install_packages chromium-headless-shell fonts-dejavu-core ||
      echo "Stagecraft will look for one in the usual places, and otherwise download Playwright's."
  fi
}
