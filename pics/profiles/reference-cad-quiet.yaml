# The reference with dispatcher authorization that gives no optional notice and has no time limit.
format: 1
extends: reference.yaml

pics:
  CAD.notification: no
  CAD.time_out: no
  CAD.failure_notice: no
  CAD.activation: no
  CAD.provision_notice: no
  CAD.restricted_notice: no
  CAD.interrogation_details: no
  CAD.cancellation: no
