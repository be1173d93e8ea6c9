title: A first estimate at a shoulder, and its check
topic: shaft-fatigue
level: 3
statement: |
  A gear sits against {feature} on the solid shaft of a compressor drive. The loads there are:

  - bending: {M_a=} alternating, and {M_m=} mean;
  - torque: {T_a=} alternating, and {T_m=} mean.

  The steel has {S_ut=}. The corrected endurance limit is {S_e=}, whatever the diameter. Use von Mises stresses and the
  Goodman line, with the notch factors on both the mean and the alternating stresses.

  **Estimate.** Use the first guesses in the table as the fatigue notch factors. Find the diameter $d$ for a design
  factor of {n=}, and round it up to a stock size.

  **Check.** Once that size is drawn, the charts give {K_t=} and {q=} in bending, and {K_ts=} and {q_s=} in torsion.
figure:
  kind: shafts.shoulder
  alt: A shaft steps up from the diameter d to a larger diameter D, with a fillet of radius r in the corner.
dice:
  endurance_share: {from: 0.26, to: 0.36, step: 0.02}
  chart_shift: {from: -0.2, to: 0.2, step: 0.05}
  torsion_share: {from: 0.8, to: 0.88, step: 0.02}
  sensitivity_gap: {of: [0.05, 0.1]}
given:
  M_a: {unit: N*m, from: 100, to: 1200, step: 20}
  M_m: {unit: N*m, of: [0, 0, 50, 100, 200]}
  T_a: {unit: N*m, of: [0, 50, 100, 200]}
  T_m: {unit: N*m, from: 100, to: 1500, step: 50}
  S_ut: {unit: MPa, from: 470, to: 900, step: 10}
  S_e: {unit: MPa, is: "round_to(endurance_share*S_ut, 10 MPa)"}
  n: {from: 1.5, to: 2.5, step: 0.25}
  feature:
    choice:
      rounded-shoulder: a rounded shoulder
      sharp-shoulder: a sharp shoulder
  K_t: {is: "round_to((1.7 if feature == 'rounded-shoulder' else 2.5) + chart_shift, 0.05)"}
  K_ts: {is: "round_to(torsion_share*K_t, 0.05)"}
  q: {from: 0.65, to: 0.85, step: 0.05}
  q_s: {is: "round_to(q + sensitivity_gap, 0.05)"}
steps:
  K_0:
    why: The true notch factors depend on a diameter that is not yet known, so start from the usual guess for bending.
    table: first-notch-factors
    take: bending
    where: row.feature == feature
  K_0s:
    why: The same row gives the guess for torsion.
    table: first-notch-factors
    take: torsion
    where: row.feature == feature
  A_0:
    why: Combine the alternating loads by von Mises. The alternating stress is $16/(\pi d^3)$ times this.
    is: notched_shaft_load(K_0, M_a, K_0s, T_a)
    unit: N*m
  B_0:
    why: Combine the mean loads in the same way.
    is: notched_shaft_load(K_0, M_m, K_0s, T_m)
    unit: N*m
  d_1:
    ask: the first estimate of the diameter
    why: On the Goodman line, the alternating stress over $S_e$ and the mean stress over $S_\text{ut}$ add up to $1/n$.
      Both stresses vary as $1/d^3$, so this can be solved for the diameter.
    is: cbrt(16*n/pi*(A_0/S_e + B_0/S_ut))
    unit: mm
    mistakes:
      - name: Goodman strengths swapped
        is: cbrt(16*n/pi*(A_0/S_ut + B_0/S_e))
        says: Check which strength goes with which stress. What kind of loading does an endurance limit describe?
  d:
    ask: the stock diameter
    why: Take the first stock size that is large enough.
    table: shaft-diameters
    take: d
    where: row.d >= d_1
    unit: mm
    exact: true
  K_f:
    ask: the fatigue notch factor in bending, as drawn
    why: The notch raises the stress by the share $K_t - 1$. In fatigue, the steel feels only the part $q$ of that rise.
    is: 1 + q*(K_t - 1)
    mistakes:
      - name: Sensitivity applied to the whole factor
        is: q*K_t
        says: Test your formula with $q = 0$. A steel that ignores the notch still feels the nominal stress.
  K_fs:
    why: Torsion has its own factor and its own sensitivity.
    is: 1 + q_s*(K_ts - 1)
  sigma_ea:
    ask: the alternating von Mises stress at the notch, as drawn
    why: Combine the alternating loads again, now with the true factors and the stock diameter.
    is: 16*notched_shaft_load(K_f, M_a, K_fs, T_a)/(pi*d^3)
    unit: MPa
    symbol: sigma'_a
  sigma_em:
    why: Do the same for the mean loads.
    is: 16*notched_shaft_load(K_f, M_m, K_fs, T_m)/(pi*d^3)
    unit: MPa
    symbol: sigma'_m
  n_f:
    ask: the fatigue factor of safety, as drawn
    why: The factor of safety is how far both stresses can grow together before they reach the Goodman line.
    is: 1/(sigma_ea/S_e + sigma_em/S_ut)
    figure:
      kind: goodman_diagrams.goodman_margin
      with: {sigma_m: sigma_em, sigma_a: sigma_ea, n: n_f}
      alt: The Goodman diagram. The working point lies below the line, on a load line from the origin.
    mistakes:
      - name: First-guess notch factors kept
        is: pi*d^3/(16*(A_0/S_e + B_0/S_ut))
        says: You kept the first guesses. The check should use the notch factors of the shoulder as drawn.
require:
  - T_a <= T_m and M_m <= M_a
  - K_ts >= 1.3
  - 22 mm <= d_1 <= 100 mm
