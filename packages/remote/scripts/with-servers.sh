#!/usr/bin/env bash
# Runs a command beside PostgreSQL, PgBouncer and two ClickHouse shards: with-servers.sh COMMAND...
# The servers listen on free loopback ports, keep their files in a temporary folder, and are stopped afterwards.
set -euo pipefail

folder=$(mktemp -d)
chmod 755 "$folder"
pids=()
made_policy=
policy=/usr/sbin/policy-rc.d

clean_up() {
  [ -z "$made_policy" ] || rm -f "$policy"
  # SIGQUIT makes PostgreSQL stop its children at once. The others have none, and nothing worth saving.
  [ -z "${postgres_pid:-}" ] || kill -QUIT "$postgres_pid" 2>/dev/null || true
  for pid in "${pids[@]}"; do kill -KILL "$pid" 2>/dev/null || true; done
  wait 2>/dev/null || true
  rm -rf "$folder"
}
trap clean_up EXIT
trap 'exit 130' INT TERM

postgres_folder() { find /usr/lib/postgresql/*/bin -name initdb -printf '%h\n' 2>/dev/null | sort -V | tail -1 || true; }
PATH="$PATH:/usr/sbin"

absent=()
[ -n "$(postgres_folder)" ] || absent+=(postgresql)
command -v clickhouse-server >/dev/null || absent+=(clickhouse-server)
command -v pgbouncer >/dev/null || absent+=(pgbouncer)
command -v openssl >/dev/null || absent+=(openssl)
[ -d /usr/share/zoneinfo/America ] || absent+=(tzdata)
if [ ${#absent[@]} -gt 0 ]; then
  if [ "$(id -u)" != 0 ]; then
    echo "Install the servers first: sudo apt-get install ${absent[*]}" >&2
    exit 1
  fi
  # Debian starts a service when it is installed, unless this file forbids it.
  if [ ! -e "$policy" ]; then
    made_policy=1
    printf '#!/bin/sh\nexit 101\n' >"$policy"
    chmod +x "$policy"
  fi
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${absent[@]}" >/dev/null
  for service in "${absent[@]}"; do systemctl disable "$service" >/dev/null 2>&1 || true; done
  [ -z "$made_policy" ] || rm -f "$policy"
  made_policy=
fi

read -r postgres_port pooler_port http1 tcp1 http2 tcp2 dead_port password < <(node --input-type=module -e '
  import { once } from "node:events";
  import { createServer } from "node:net";
  const servers = Array.from({ length: 7 }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  console.log(servers.map((server) => server.address().port).join(" "), crypto.randomUUID());
  servers.forEach((server) => server.close());')

as_postgres=()
[ "$(id -u)" != 0 ] || as_postgres=(setpriv --reuid=postgres --regid=postgres --clear-groups)

start_postgres() {
  local bin home="$folder/postgres"
  bin=$(postgres_folder)
  mkdir "$home"
  echo "$password" >"$home/password"
  # The certificate signs itself, and names localhost but not 127.0.0.1.
  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=localhost \
    -keyout "$home/server.key" -out "$home/server.crt" 2>/dev/null
  [ "$(id -u)" != 0 ] || chown -R postgres "$home"
  # A linguistic collation, a far time zone and odd formats, so that any reliance on the server's settings shows.
  (cd "$home" && "${as_postgres[@]}" "$bin/initdb" -D data -U ogive --pwfile=password -A scram-sha-256 -E UTF8 \
    --no-sync --locale=C.UTF-8 --locale-provider=icu --icu-locale=en >/dev/null)
  (cd "$home" && exec "${as_postgres[@]}" "$bin/postgres" -D data -p "$postgres_port" -c listen_addresses=127.0.0.1 \
    -c unix_socket_directories= -c fsync=off -c timezone=Asia/Kathmandu -c datestyle=German -c extra_float_digits=0 \
    -c ssl=on -c ssl_cert_file="$home/server.crt" -c ssl_key_file="$home/server.key") >"$folder/postgres.log" 2>&1 &
  postgres_pid=$!
}

# It offers no TLS. Its clients take turns on the server's connections, one transaction at a time.
start_pgbouncer() {
  local home="$folder/pgbouncer"
  mkdir "$home"
  echo "\"ogive\" \"$password\"" >"$home/users.txt"
  cat >"$home/pgbouncer.ini" <<INI
[databases]
postgres = host=127.0.0.1 port=$postgres_port
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = $pooler_port
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users.txt
pool_mode = transaction
INI
  (cd "$home" && exec "${as_postgres[@]}" pgbouncer pgbouncer.ini) >"$folder/pgbouncer.log" 2>&1 &
  pids+=($!)
}

shard() { echo "<shard><replica><host>127.0.0.1</host><port>$1</port><password>$password</password></replica></shard>"; }

start_clickhouse() {
  local home="$folder/clickhouse-$1"
  mkdir "$home"
  cat >"$home/config.xml" <<XML
<yandex>
  <logger><level>warning</level><console>1</console></logger>
  <listen_host>127.0.0.1</listen_host><http_port>$1</http_port><tcp_port>$2</tcp_port>
  <path>$home/</path><tmp_path>$home/tmp/</tmp_path>
  <users_config>users.xml</users_config><mark_cache_size>5368709120</mark_cache_size>
  <timezone>Asia/Kathmandu</timezone>
  <remote_servers>
    <both>$(shard "$tcp1")$(shard "$tcp2")</both>
    <one_down>$(shard "$tcp1")$(shard "$dead_port")</one_down>
  </remote_servers>
</yandex>
XML
  # This profile would answer from the shards that are up, which the client must not allow.
  cat >"$home/users.xml" <<XML
<yandex>
  <profiles><default>
    <skip_unavailable_shards>1</skip_unavailable_shards>
    <connect_timeout_with_failover_ms>3000</connect_timeout_with_failover_ms>
  </default></profiles>
  <users><default>
    <password>$password</password><networks><ip>127.0.0.1</ip></networks><profile>default</profile><quota>default</quota>
  </default></users>
  <quotas><default/></quotas>
</yandex>
XML
  (cd "$home" && exec clickhouse-server --config-file="$home/config.xml") >"$folder/clickhouse-$1.log" 2>&1 &
  pids+=($!)
}

await() {
  for _ in $(seq 300); do
    if "$@" >/dev/null 2>&1; then return; fi
    sleep 0.2
  done
  tail -n 20 "$folder"/*.log >&2
  echo "A server did not start: $*" >&2
  exit 1
}
listens() { (exec 3<>"/dev/tcp/127.0.0.1/$1"); }

start_clickhouse "$http1" "$tcp1"
start_clickhouse "$http2" "$tcp2"
start_postgres
start_pgbouncer
await "$(postgres_folder)/pg_isready" -h 127.0.0.1 -p "$postgres_port"
for port in "$pooler_port" "$http1" "$tcp1" "$http2" "$tcp2"; do await listens "$port"; done

export OGIVE_TEST_POSTGRES="postgres://ogive:$password@127.0.0.1:$postgres_port/postgres"
export OGIVE_TEST_POSTGRES_CERTIFICATE="$folder/postgres/server.crt"
export OGIVE_TEST_PGBOUNCER="postgres://ogive:$password@127.0.0.1:$pooler_port/postgres"
export OGIVE_TEST_CLICKHOUSE="http://default:$password@127.0.0.1:$http1 http://default:$password@127.0.0.1:$http2"
"$@"
