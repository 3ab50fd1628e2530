import type { PluginKind } from '../runtime/plugin.js';

/** Plugins of the Ansible distribution that are not built in, by collection, as lines of names. */
export const NOT_BUILT_IN: Partial<Record<PluginKind, Record<string, string[]>>> = {
  filter: {
    'ansible.windows': ['quote'],
    'cisco.aci': ['aci_listify'],
    'community.crypto': [
      'acme_dns_persist_record acme_dns_persist_record_parse gpg_fingerprint openssl_csr_info',
      'openssl_privatekey_info openssl_publickey_info parse_serial split_pem to_serial',
      'x509_certificate_info x509_crl_info',
    ],
    'community.dns': [
      'get_public_suffix get_registrable_domain quote_txt remove_public_suffix',
      'remove_registrable_domain reverse_pointer unquote_txt',
    ],
    'community.hashi_vault': ['vault_login_token'],
    'community.routeros': ['join list_to_dict quote_argument quote_argument_value split'],
    'community.sops': ['_latest_version decrypt'],
    'f5networks.f5_modules': ['abspath markdev'],
    'google.cloud': ['gcp_kms_decrypt gcp_kms_encrypt'],
    'hetzner.hcloud': ['load_balancer_status txt_record'],
    'infinidat.infinibox': ['delta_time'],
    'microsoft.ad': ['as_datetime as_guid as_sid dn_escape parse_dn split_dn'],
    'netapp.ontap': ['iso8601_duration_from_seconds iso8601_duration_to_seconds'],
    'ovirt.ovirt': [
      'convert_to_bytes filtervalue get_network_xml_to_dict get_ovf_disk_size json_query',
      'ovirtdiff ovirtvmip ovirtvmips ovirtvmipsv4 ovirtvmipsv6 ovirtvmipv4 ovirtvmipv6',
      'removesensitivevmdata',
    ],
    'theforeman.foreman': ['cp_label'],
  },
  test: {
    'ansible.utils': ['resolvable'],
    'community.general': ['a_module'],
    'ovirt.ovirt': ['proxied'],
  },
  lookup: {
    'amazon.aws': [
      'aws_account_attribute aws_collection_constants aws_service_ip_ranges',
      'secretsmanager_secret ssm_parameter',
    ],
    'ansible.builtin': ['config lines pipe url'],
    'azure.azcollection': ['azure_keyvault_secret azure_service_principal_attribute'],
    'cisco.aci': ['interface_range'],
    'community.crypto': ['gpg_fingerprint'],
    'community.dns': ['lookup lookup_as_dict lookup_rfc8427 reverse_lookup'],
    'community.general': [
      'binary_file bitwarden bitwarden_secrets_manager chef_databag collection_version consul_kv',
      'credstash cyberarkpassword dig dnstxt dsv etcd etcd3 filetree github_app_access_token',
      'keyring lastpass lmdb_kv onepassword onepassword_doc onepassword_raw onepassword_ssh_key',
      'passwordstore proton_pass random_pet random_words redis revbitspss shelvefile tss',
    ],
    'community.grafana': ['grafana_dashboard'],
    'community.hashi_vault': [
      'hashi_vault vault_ansible_settings vault_kv1_get vault_kv2_get vault_list vault_login',
      'vault_read vault_token_create vault_write',
    ],
    'community.mongodb': ['mongodb'],
    'community.rabbitmq': ['rabbitmq'],
    'community.sops': ['sops'],
    'community.windows': ['laps_password'],
    'cyberark.conjur': ['conjur_variable'],
    'f5networks.f5_modules': ['bigiq_license license_hopper'],
    'google.cloud': ['gcp_parameter_manager gcp_secret_manager'],
    'infoblox.nios_modules': ['nios_lookup nios_next_ip nios_next_network nios_next_vlan_id'],
    'kubernetes.core': ['k8s kustomize'],
    'netapp_eseries.santricity': [
      'santricity_host santricity_host_detail santricity_lun_mapping santricity_storage_pool',
      'santricity_volume',
    ],
    'netbox.netbox': ['nb_lookup'],
    'ngine_io.cloudstack': ['api'],
    'vmware.vmware': ['moid_from_path'],
    'vmware.vmware_rest': [
      'cluster_moid datacenter_moid datastore_moid folder_moid host_moid network_moid',
      'resource_pool_moid vm_moid',
    ],
  },
};
