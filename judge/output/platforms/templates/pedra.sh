# shellcheck shell=sh
# Runs Pedra, first installing it if it is not on PATH.
set -eu

# Where Pedra comes from: the address or path of its .tar.gz or .deb, or a git address.
# A path may be relative to this file. The variable PEDRA_SOURCE overrides it.
default_source='@SOURCE@'
source=${PEDRA_SOURCE:-$default_source}

# Not status 1, which would be a verdict on the student.
trap 'echo "pedra.sh: Pedra could not be set up" >&2; exit 3' EXIT

has() { command -v "$1" >/dev/null; }

apt_install() {
  if [ "$(id -u)" = 0 ]; then root=''; else root='sudo -n'; fi
  $root apt-get update -qq &&
    $root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

fetch() {
  case $source in
    http://* | https://*)
      has curl || apt_install curl ca-certificates
      curl -fsSL --retry 3 -o "$1" "$source"
      ;;
    *) (cd "$(dirname "$0")" && cp "${source#file://}" "$1") ;;
  esac
}

install_into() {
  case $source in
    '')
      echo "pedra.sh: say where Pedra comes from, in PEDRA_SOURCE or at the top of $0"
      return 1
      ;;
    *.tar.gz)
      fetch "$1/pedra.tar.gz"
      tar -xzf "$1/pedra.tar.gz" -C "$1" --strip-components=1
      ;;
    *.deb)
      fetch "$1/pedra.deb"
      apt_install "$1/pedra.deb"
      ;;
    *)
      has git || apt_install git ca-certificates
      (cd "$(dirname "$0")" && git clone -q "${source%#*}" "$1/source")
      case $source in *#*) git -C "$1/source" checkout -q "${source##*#}" ;; esac
      "$1/source/run" install "$1"
      ;;
  esac
}

# Where this is not allowed, a submission that needs them gets a judge error that says so.
if ! { has cc && has c++ && has make && has python3; } && has apt-get; then
  apt_install build-essential python3 >&2 || true
fi

if ! has pedra; then
  home=${PEDRA_HOME:-${HOME:-$(mktemp -d)}/.cache/pedra}/$(printf %s "$source" | cksum | tr ' ' -)
  if [ ! -x "$home/bin/pedra" ]; then
    rm -rf "$home"
    mkdir -p "$home"
    install_into "$(cd "$home" && pwd)" >&2
  fi
  PATH=$home/bin:$PATH
fi
has pedra
exec pedra "$@"
