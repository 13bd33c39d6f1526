# shellcheck shell=bash disable=SC2154
# The part of .ci/kubernetes that tests the scheduler's arithmetic, the templates, rollouts and pods that are down.

templates=operations/src/test/resources/kubernetes/templates

# Takes objects as JSON or YAML on standard input. A status is stored only by a call of its own.
create_with_status() {
  cat >"$work/objects.yaml"
  kubectl create -f "$work/objects.yaml" >/dev/null
  kubectl replace --subresource status -f "$work/objects.yaml" >/dev/null
}

# Takes a name, a site and a number of CPUs, and optionally more labels and a spec.
host() {
  cat <<END
---
apiVersion: v1
kind: Node
metadata: {name: $1, labels: {topology.kubernetes.io/zone: $2, ${4:-}}}
spec: {${5:-}}
status:
  allocatable: {cpu: $3, memory: 256Gi, pods: 110, hugepages-1Gi: 4Gi, example.com/SRIOV_a: 2}
  conditions: [{type: Ready, status: "True"}]
END
}

# Takes a site, and the spec and status of a pod on its one host of 12 CPUs. R4 stands for a request of 4 CPUs.
tenant() {
  host "$1" "$1" 12
  echo ---
  echo "{apiVersion: v1, kind: Pod, metadata: {name: $1, namespace: default}, spec: {nodeName: $1, $2}, status: {${3:-}}}" |
    sed -E 's/R([0-9]+)/resources: {requests: {cpu: \1}}/g; s/SIDECAR/name: s, image: i, restartPolicy: Always/
      s/INIT/name: i, image: i/; s/MAIN/name: c, image: i/g'
}

# Takes pairs such as site:3, and writes tables in which each site needs that many filters of 10 Mbps.
attack_each() {
  echo from,to >"$work/links.csv"
  echo source,target,volume >"$work/attacks.csv"
  for site; do
    echo "${site%:*},victim" >>"$work/links.csv"
    echo "${site%:*},victim,${site#*:}0" >>"$work/attacks.csv"
  done
}

# Takes the same pairs. Each site must have room for exactly that many filters of 2 CPUs, for us and for the scheduler.
expect_room() {
  local total=0
  attack_each "$@"
  respond "$work"/{links,types,attacks}.csv
  for site; do
    total=$((total + ${site#*:}))
    grep -q "\"id\": \"${site%:*}\".*\"cpu\": $((2 * ${site#*:}))[,}]" "$work/now.json" ||
      fail "the room at ${site%:*} is not ${site#*:}: $(grep "\"id\": \"${site%:*}\"" "$work/now.json")"
  done
  await "$total filters" has_filters $total 0
  add_one_replica_each
  await "one pod too many at each site" has_filters $total $#
  clear_filters
}

# Does once what kubelets would: pods that are being deleted go, and new ones that have a host become ready.
act_as_kubelets() {
  kubectl get pods -n defence --no-headers \
    -o custom-columns=N:.metadata.name,H:.spec.nodeName,D:.metadata.deletionTimestamp,P:.status.phase |
    while read -r name host deleted phase; do
      if [ "$deleted" != '<none>' ]; then
        kubectl delete pod -n defence "$name" --force --grace-period 0
      elif [ "$host" != '<none>' ] && [ "$phase" = Pending ]; then
        set_status "$name" '"phase": "Running", "conditions": [{"type": "Ready", "status": "True"}]'
      fi
    done
}

set_status() {
  kubectl patch pod -n defence "$1" --subresource status -p "{\"status\": {$2}}" >/dev/null
}

# Takes a number and an image. Exactly so many filters are ready, and all of them have that image.
are_ready() {
  act_as_kubelets
  [ "$(kubectl get pods -n defence --no-headers \
    -o 'custom-columns=R:.status.conditions[?(@.type=="Ready")].status,I:.spec.containers[0].image' |
    awk '$1 == "True" { print $2 }' | sort | uniq -c | xargs)" = "$1 $2" ]
}

kubectl create -f - >/dev/null <<<'{"apiVersion": "node.k8s.io/v1", "kind": "RuntimeClass", "metadata": {"name": "kata"},
  "handler": "kata", "overhead": {"podFixed": {"cpu": "1"}}}'
{
  tenant shrinking 'containers: [{MAIN, R2}]' 'containerStatuses: [{MAIN, R8, allocatedResources: {cpu: 8}}]'
  tenant growing 'containers: [{MAIN, R8}]' 'containerStatuses: [{MAIN, R2, allocatedResources: {cpu: 2}}]'
  tenant infeasible 'containers: [{MAIN, R99}]' \
    'containerStatuses: [{MAIN, R4}], conditions: [{type: PodResizePending, status: "True", reason: Infeasible}]'
  tenant pod-level 'R6, containers: [{MAIN, R2}]'
  tenant init-first 'initContainers: [{INIT, R8}, {SIDECAR, R2}], containers: [{MAIN, R2}]'
  tenant sidecar-first 'initContainers: [{SIDECAR, R2}, {INIT, R8}], containers: [{MAIN, R2}]'
  tenant overhead 'runtimeClassName: kata, overhead: {cpu: 1}, containers: [{MAIN, R4}]'
  host linux mixed 4
  host windows mixed 12 'kubernetes.io/os: windows'
  host slow chosen 12
  host fast chosen 12 'nic: fast'
  host dedicated chosen 12 'nic: fast' 'taints: [{key: filters, effect: NoSchedule}]'
  host whole whole 24
} | sed 's/^{apiVersion/# YAML\n&/' | create_with_status

printf '%s\n' id,filteringCapacity,cost,cpu filter,10,1,2 >"$work/types.csv"
expect_room shrinking:2 growing:2 infeasible:4 pod-level:3 init-first:2 sidecar-first:1 overhead:3 mixed:2
echo "kubernetes: resized pods, pod-level resources, init containers, overhead and Windows leave what the scheduler finds"

template=$work/chosen.yaml
sed 's/^    spec:/&\n      nodeSelector: {nic: fast}\n      tolerations: [{key: filters}]/' "$templates/plain.yaml" >"$template"
import_options=(--template "$template")
expect_room chosen:12
echo '          ports: [{containerPort: 179, hostPort: 179}]' >>"$template"
expect_room chosen:2
import_options=()
echo "kubernetes: so do a template's node selector, tolerations and host ports"

# Two filters fill the host, so a pod that asks for anything more stays pending.
attack_each whole:2
printf '%s\n' id,filteringCapacity,cost,cpu,memory,hugepages-1Gi,example.com/SRIOV_a filter,10,1,12,32,1.5,1 >"$work/types.csv"
for template in "$templates"/*.yaml; do
  respond "$work"/{links,types,attacks}.csv 2>"$work/manifests.log" || fail "$template: $(cat "$work/manifests.log")"
  if grep -q 'may add an overhead' "$work/manifests.log"; then
    await "the pod that was warned of to stay pending" has_filters 1 1
  else
    await "the filters of $template" has_filters 2 0
  fi
  clear_filters
done
echo "kubernetes: the server takes every template, and its pods fill a host"

template=$templates/plain.yaml
respond "$work"/{links,types,attacks}.csv
await "a full site" are_ready 2 example.com/filter:1.5
sed s/1.5/1.6/ "$template" >"$work/newer.yaml"
template=$work/newer.yaml
respond "$work"/{links,types,attacks}.csv
await "the new image" are_ready 2 example.com/filter:1.6
clear_filters
echo "kubernetes: a changed template rolls out on a full site"

attack_each whole:3
printf '%s\n' id,filteringCapacity,cost,cpu filter,10,1,6 >"$work/types.csv"
respond "$work"/{links,types,attacks}.csv
await "three filters" are_ready 3 example.com/filter:1.6
set_status "$(kubectl get pods -n defence -o 'jsonpath={.items[0].metadata.name}')" '"conditions": [{"type": "Ready",
  "status": "False"}], "containerStatuses": [{"name": "filter", "state": {"waiting": {"reason": "CrashLoopBackOff"}}}]'
respond "$work"/{links,types,attacks}.csv 2>"$work/manifests.log"
expect_cost 1
await "a filter in place of the one that crashes" are_ready 3 example.com/filter:1.6
respond "$work"/{links,types,attacks}.csv 2>"$work/manifests.log"
! grep -v ' unchanged$' "$work/applied" || fail "the round after a crash changed a Deployment"
echo "kubernetes: a pod that crashes is replaced, once"

# The same filters are now those of another namespace than the template's, and fill the site.
kubectl create namespace staging >/dev/null
sed -i s/defence/staging/ "$template"
respond "$work"/{links,types,attacks}.csv 2>"$work/manifests.log"
grep -q 'in the namespace "defence"' "$work/manifests.log" || fail "no warning names the other namespace"
[ "$(kubectl get deployments -n staging -o 'jsonpath={..spec.replicas}')" = 0 ] || fail "more replicas than fit"
echo "kubernetes: filters of another namespace are no replicas"
